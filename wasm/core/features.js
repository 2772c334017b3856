// What the host must offer to run WebAssembly, and the errors when it does not.
import { memoryAdvice } from '#host';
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

/** Even the smallest WebAssembly memory reserves gigabytes of addresses, to catch stray accesses. */
function canReserveMemory() {
  try {
    return Boolean(new WebAssembly.Memory({ initial: 1 }));
  } catch {
    return false;
  }
}

export const NO_MEMORY = `WebAssembly was refused its memory. ${memoryAdvice}`;

/**
 * The error for a WebAssembly module that did not load.
 * @param {string} subject Such as 'The engine'.
 * @param {unknown} cause
 * @param {string} advice For causes other than a lack of memory.
 */
export function loadingError(subject, cause, advice) {
  const reason = canReserveMemory()
    ? ` (${cause instanceof Error ? cause.message : cause}). ${advice}`
    : `, because ${NO_MEMORY}`;
  return new BornscopeError('environment', `${subject} could not be loaded${reason}`);
}
