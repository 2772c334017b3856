#!/usr/bin/env node
import { readFileSync, readdirSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { BornscopeError } from '../index.js';
import { clearProgress, errorWithFlags, printable } from './report.js';

const BAD_INPUT = 2;
const FAILURE = 1;

/** @param {unknown} error @returns {number} The exit status. */
function explain(error) {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  clearProgress();
  const isExpected = error instanceof BornscopeError;
  console.error(isExpected ? `error: ${printable(errorWithFlags(error))}` : error);
  return isExpected && error.kind === 'input' ? BAD_INPUT : FAILURE;
}

const { version, description } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
);
const program = new Command('bornscope')
  .description(description)
  .version(version)
  .showHelpAfterError('(add --help for the options)')
  .exitOverride();

const commands = new URL('commands/', import.meta.url);
for (const file of readdirSync(commands).sort()) {
  if (file.endsWith('.js')) (await import(new URL(file, commands).href)).register(program);
}

// A reader such as `head` may close the pipe early, which is no failure of ours.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') process.exitCode = explain(error);
});

process.on('unhandledRejection', (error) => process.exit(explain(error)));

await program.parseAsync().catch((error) => {
  process.exitCode = explain(error);
});
