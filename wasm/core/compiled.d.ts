// The module that Emscripten writes. Its functions are those that wasm/bindings exposes.
export default function instantiate(settings: {
  wasmBinary: ArrayBuffer | Uint8Array;
  locateFile: (name: string) => string;
}): Promise<Record<string, (args: object) => any>>;
