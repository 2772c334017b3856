// Reading and writing the user's files, with errors in the user's terms.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import path from 'node:path';
import { BornscopeError, inputError } from '../core/errors.js';
import { onInterrupt } from './interrupt.js';
import { printable } from './report.js';

const DRAFT_PREFIX = `.${process.pid}-`;

/** The faults that the user can mend by naming another path. @type {Record<string, string>} */
const PATH_FAULTS = {
  ENOENT: 'there is no such file or folder. Check the path.',
  ENOTDIR: 'a part of the path is a file, not a folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  EEXIST: 'a file is in the way. Choose another name.',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one.',
  EACCES: 'permission is denied. Check the rights, or choose another place.',
  EROFS: 'the disk is read-only. Choose another place.',
};

/**
 * Runs `action`, and words any failure of the file system.
 * @template T
 * @param {string} verb What is being tried, such as 'read'.
 * @param {string} file
 * @param {() => T} action
 * @returns {T}
 */
export function onFile(verb, file, action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof BornscopeError) throw error;
    const { code = '', message } = /** @type {NodeJS.ErrnoException} */ (error);
    const fault = PATH_FAULTS[code];
    throw new BornscopeError(
      fault ? 'input' : 'environment',
      `Cannot ${verb} ${file}: ${fault ?? message}`,
    );
  }
}

/**
 * @param {string} file
 * @param {number} maxBytes A larger file is refused unread.
 * @returns {Uint8Array}
 */
export const readInput = (file, maxBytes) =>
  onFile('read', file, () => {
    const status = fs.statSync(file);
    if (!status.isFile()) throw inputError(`Cannot read ${file}: it is not a file. Name a file.`);
    if (status.size > maxBytes) {
      const [size, limit] = [Math.ceil(status.size / 1e6), Math.floor(maxBytes / 1e6)];
      throw inputError(`${file} has ${size} MB, but the limit is ${limit} MB. Save less in it.`);
    }
    const buffer = fs.readFileSync(file);
    return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
  });

/**
 * Checks, before any work is done, that `file` can be written in one of `formats`.
 * @template {string} const Format
 * @param {string} file
 * @param {readonly Format[]} formats Extensions without the dot.
 * @returns {Format}
 */
export function outputFormat(file, formats) {
  const format = formats.find((known) => file.toLowerCase().endsWith(`.${known}`));
  if (!format) {
    const endings = formats.map((known) => `.${known}`).join(', ');
    throw inputError(`The extension of ${file} picks its format. Use one of: ${endings}.`);
  }
  onFile('write', file, () => {
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
    if (fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) {
      throw inputError(`Cannot write ${file}: ${PATH_FAULTS.EISDIR}`);
    }
  });
  return format;
}

/**
 * Writes each file beside its place and renames them only when all are whole, so that a failure
 * leaves existing files as they were. Missing folders are made.
 * @param {Iterable<[file: string, content: Uint8Array | string]>} files
 */
export function writeFiles(files) {
  /** @type {{ draft: string, target: string }[]} */
  const drafts = [];
  const release = onInterrupt();
  try {
    for (const [file, content] of files) {
      onFile('write', file, () => {
        const existing = fs.statSync(file, { throwIfNoEntry: false });
        if (existing && !existing.isFile()) {
          throw inputError(`Cannot write ${file}: it is not a file. Choose another name.`);
        }
        const target = existing ? fs.realpathSync(file) : file;
        const draft = path.join(path.dirname(target), `${DRAFT_PREFIX}${randomUUID()}.part`);
        fs.mkdirSync(path.dirname(target), { recursive: true });
        drafts.push({ draft, target });
        fs.writeFileSync(draft, content, { mode: existing?.mode });
      });
    }
    for (const { draft, target } of drafts) {
      onFile('write', target, () => fs.renameSync(draft, target));
    }
  } finally {
    for (const { draft } of drafts) fs.rmSync(draft, { force: true });
    release();
  }
}

/** Removes what this process's workers were writing when they were stopped. @param {string} folder */
export function removeDrafts(folder) {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  for (const name of names.filter(
    (each) => each.startsWith(DRAFT_PREFIX) && each.endsWith('.part'),
  )) {
    fs.rmSync(path.join(folder, name), { force: true });
  }
}

/** @type {(file: string, content: Uint8Array | string) => void} */
export const writeFile = (file, content) => writeFiles([[file, content]]);

/**
 * Writes those of the files that do not exist yet, and says which. They are the user's to edit.
 * @param {[file: string, content: Uint8Array | string][]} files
 */
export function writeNewFiles(files) {
  const fresh = files.filter(
    ([file]) => !onFile('write', file, () => fs.lstatSync(file, { throwIfNoEntry: false })),
  );
  writeFiles(fresh);
  for (const entry of files) {
    console.log(printable(`${fresh.includes(entry) ? 'wrote' : 'kept '}  ${entry[0]}`));
  }
}
