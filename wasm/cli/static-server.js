import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.md': 'text/markdown; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

/**
 * The file that an address names. Throws if it is malformed or leads out of the folder.
 * @param {string} folder
 * @param {string} address
 */
function fileFor(folder, address) {
  const name = decodeURIComponent(address.replace(/[?#].*/s, ''));
  const file = path.join(folder, name.endsWith('/') ? `${name}index.html` : name);
  if (!file.startsWith(path.join(folder, path.sep))) throw new Error('Outside the folder');
  return file;
}

/**
 * A server, not yet listening, for the files of one folder.
 * @param {string} folder An absolute path.
 */
export function createStaticServer(folder) {
  /** By file, a tag and its compressed content. @type {Map<string, [string, Promise<Buffer>]>} */
  const packed = new Map();

  /** @type {(file: string, tag: string, content: Buffer) => Promise<Buffer>} */
  function compress(file, tag, content) {
    const [knownTag, known] = packed.get(file) ?? [];
    const body = known && knownTag === tag ? known : promisify(gzip)(content);
    packed.set(file, [tag, body]);
    return body;
  }

  return createServer(async (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }
    try {
      const file = fileFor(folder, request.url ?? '/');
      const content = await readFile(file);
      const tag = `W/"${createHash('sha256').update(content).digest('base64url')}"`;
      const headers = { ETag: tag, 'Cache-Control': 'no-cache', Vary: 'Accept-Encoding' };
      if (request.headers['if-none-match'] === tag) {
        response.writeHead(304, headers).end();
        return;
      }
      const compresses = /\bgzip\b/.test(String(request.headers['accept-encoding']));
      const body = compresses ? await compress(file, tag, content) : content;
      response.writeHead(200, {
        ...headers,
        ...(compresses && { 'Content-Encoding': 'gzip' }),
        'Content-Type': MEDIA_TYPES[path.extname(file)] ?? 'application/octet-stream',
        'Content-Length': body.length,
        'X-Content-Type-Options': 'nosniff',
      });
      response.end(body);
    } catch {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    }
  });
}
