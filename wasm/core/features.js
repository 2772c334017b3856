import { BornscopeError } from './errors.js';

const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

// For each feature, the sections of a tiny module that is valid only where the feature exists.
const PROBES = {
  // One function type, which returns a v128.
  'WebAssembly SIMD': [1, 5, 1, 0x60, 0, 1, 0x7b],
  // One function type, and one exception tag of that type.
  'WebAssembly exception handling': [1, 4, 1, 0x60, 0, 0, 13, 3, 1, 0, 0],
};

/** @returns {string[]} The features that the engine needs and this host lacks. */
export function missingFeatures() {
  if (typeof WebAssembly !== 'object') return ['WebAssembly'];
  return Object.entries(PROBES)
    .filter(([, sections]) => !WebAssembly.validate(Uint8Array.of(...HEADER, ...sections)))
    .map(([name]) => name);
}

/** Throws an error for the user if this host cannot run the engine. */
export function requireFeatures() {
  const missing = missingFeatures();
  if (missing.length === 0) return;
  throw new BornscopeError(
    'environment',
    `This browser lacks ${missing.join(' and ')}, which Bornscope needs. ` +
      'Use a current version of Chrome, Edge, Firefox or Safari.',
  );
}
