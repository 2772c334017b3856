// Bytes as text that is safe in an address or in JSON.

/** Guards against a link that is made to unpack to more than the memory holds. */
const MOST_UNPACKED_BYTES = 8 * 2 ** 20;

/** Spreading more bytes than this into one call would overflow the stack. */
const CHUNK = 2 ** 14;

/** @param {Uint8Array} bytes */
export function toBase64Url(bytes) {
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  }
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** @param {string} text */
export function fromBase64Url(text) {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return new Uint8Array(binary.length).map((_, k) => binary.charCodeAt(k));
}

/** @param {unknown} value @returns {Promise<string>} Its JSON in the zlib format, which has a checksum. */
export async function pack(value) {
  const stream = new Blob([JSON.stringify(value)])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  return toBase64Url(new Uint8Array(await new Response(stream).arrayBuffer()));
}

/** @param {string} text @returns {Promise<unknown>} */
export async function unpack(text) {
  const stream = new Blob([fromBase64Url(text)]).stream();
  const reader = stream.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks = [];
  for (let size = 0; size <= MOST_UNPACKED_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return JSON.parse(await new Blob(chunks).text());
    chunks.push(value);
    size += value.length;
  }
  throw new Error('It is too large.');
}
