// What every reader does first and last: take the bytes, and name the file in its errors.
import { BornscopeError, inputError } from '../core/errors.js';
import { checkFileSize } from '../core/limits.js';
import { show } from '../core/validation.js';

/** @param {unknown} content */
export function fileBytes(content) {
  if (!(content instanceof Uint8Array || content instanceof ArrayBuffer)) {
    throw inputError(`Pass the file's content as a Uint8Array, not ${show(content)}.`);
  }
  // A plain view, since the `slice` of Node's Buffer does not copy.
  const bytes =
    content instanceof ArrayBuffer
      ? new Uint8Array(content)
      : new Uint8Array(content.buffer, content.byteOffset, content.length);
  checkFileSize(bytes.length);
  return bytes;
}

/**
 * An error's message begins with the name; its `details` hold `file` and the bare `finding`.
 * @template Result
 * @param {unknown} content
 * @param {string | undefined} name
 * @param {(bytes: Uint8Array) => Promise<Result>} read
 */
export async function readNamed(content, name, read) {
  try {
    const bytes = fileBytes(content);
    if (bytes.length === 0) throw inputError('The file is empty. Save or copy it again.');
    return await read(bytes);
  } catch (error) {
    if (!(error instanceof BornscopeError)) throw error;
    const { kind, message, details } = error;
    const facts = { finding: message, ...details, ...(name && { file: name }) };
    throw new BornscopeError(kind, name ? `${name}: ${message}` : message, facts);
  }
}
