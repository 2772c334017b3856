// Runs the WebAssembly build of program.cpp with this process's arguments.
import { readFileSync } from 'node:fs';

const program = new URL('../../build/wasm/tests/bench/bornscope_bench.mjs', import.meta.url);
const { default: start } = await import(program.href);
await start({
  arguments: process.argv.slice(2),
  wasmBinary: readFileSync(new URL('bornscope_bench.wasm', program)),
  locateFile: (name) => name,
});
