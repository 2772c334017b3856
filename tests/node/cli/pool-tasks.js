// What the pool's tests run in its workers.
import { threadId } from 'node:worker_threads';
import { BornscopeError } from 'bornscope';

export function task(order) {
  if (order === 'refuse') throw new BornscopeError('input', 'Refused.');
  if (order === 'crash') throw new TypeError('A bug.');
  if (order === 'exit') process.exit(3);
  while (order === 'spin');
  return { order, threadId };
}
