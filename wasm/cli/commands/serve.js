import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { BornscopeError, inputError } from '../../core/errors.js';
import { numbersOrText } from '../../core/numbers.js';
import * as is from '../../core/validation.js';
import { createStaticServer } from '../static-server.js';

const SITE = fileURLToPath(new URL('../../../dist/site', import.meta.url));
const LOOPBACK = '127.0.0.1';
/** The browser keeps saved work by address, so the same port is tried first each time. */
const USUAL_PORT = 8030;

/** @param {number} port @returns {Promise<number>} The port in use. */
async function listen(port) {
  const server = createStaticServer(SITE).listen(port, LOOPBACK);
  await once(server, 'listening').catch(({ code }) => {
    const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw inputError(`Port ${port} ${reason}. Choose another with --port, or leave it out.`);
  });
  return /** @type {import('node:net').AddressInfo} */ (server.address()).port;
}

/** @param {{ port?: number }} flags */
async function serve({ port }) {
  if (!existsSync(path.join(SITE, 'index.html'))) {
    throw new BornscopeError('environment', 'The page is not built. Run "npm run build" first.');
  }
  const actual = await (port === undefined
    ? listen(USUAL_PORT).catch(() => listen(0))
    : listen(is.parse(is.integer(0, 65535), port, '--port')));
  console.log(`Bornscope is at http://${LOOPBACK}:${actual}/ (stop it with Ctrl+C)`);
}

/** @param {import('commander').Command} program */
export function register(program) {
  program
    .command('serve')
    .description('serve the laboratory to a browser on this computer')
    .option('--port <N>', `the port (default: ${USUAL_PORT} if it is free)`, numbersOrText)
    .action(serve);
}
