// Files that no program at hand writes: MAT in either byte order and any storage, and Fresnel's.
import { zlibSync } from 'fflate';
import { utf8 } from './helpers.js';

const STORAGE = { Int8: 1, Uint8: 2, Int16: 3, Int32: 5, Uint32: 6, Float64: 9 };

/** The parts of a MAT Level 5 file, built from the format's description alone. */
export function matBuilder(isLittle = true) {
  const pack = (type, values) => {
    const size = globalThis[`${type}Array`].BYTES_PER_ELEMENT;
    const view = new DataView(new ArrayBuffer(size * values.length));
    values.forEach((value, i) => view[`set${type}`](size * i, value, isLittle));
    return Buffer.from(view.buffer);
  };
  const element = (type, data) =>
    Buffer.concat([
      pack('Uint32', [type, data.length]),
      data,
      Buffer.alloc(type === 15 ? 0 : -data.length & 7),
    ]);
  const numbers = (type, values) => element(STORAGE[type], pack(type, values));
  const array = (flags, name, shape, ...parts) =>
    element(
      14,
      Buffer.concat([
        numbers('Uint32', [flags, 0]),
        numbers('Int32', shape),
        numbers('Int8', utf8(name)),
        ...parts,
      ]),
    );
  return {
    pack,
    doubles: (name, shape, storage, re, im) =>
      array(
        im ? 0x806 : 6,
        name,
        shape,
        ...[re, im].filter(Boolean).map((part) => numbers(storage, part)),
      ),
    struct: (name, field, member) =>
      array(
        2,
        name,
        [1, 1],
        numbers('Int32', [8]),
        numbers('Int8', utf8(field.padEnd(8, '\0'))),
        member,
      ),
    cells: (name, ...members) => array(1, name, [1, members.length], ...members),
    compressed: (bytes) => element(15, zlibSync(bytes)),
    file: (...elements) =>
      Buffer.concat([
        utf8('MATLAB 5.0 MAT-file'.padEnd(124)),
        pack('Int16', [0x100, 0x4d49]),
        ...elements,
      ]),
  };
}

export const SET_UPS = {
  2001: { views: 36, receivers: 72, sourceDistance: 0.72, receiverDistance: 0.76 },
  2005: { views: 8, receivers: 360, sourceDistance: 1.67, receiverDistance: 1.67 },
};

export const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];

export const over = (z, [c, d]) => times(z, [c, -d]).map((part) => part / (c * c + d * d));

/** H₀(x) by its asymptotic series, good to 1e-6 from x = 25 on. */
export function hankel(x) {
  const size = Math.sqrt(2 / (Math.PI * x));
  const wave = [size * Math.cos(x - Math.PI / 4), size * Math.sin(x - Math.PI / 4)];
  return times(wave, [1 - 9 / (128 * x * x), -1 / (8 * x) + 75 / (1024 * x ** 3)]);
}

export const place = (distance, turns) =>
  [Math.cos, Math.sin].map((f) => distance * f(2 * Math.PI * turns));

export const wave = (kappa, [x, y], [u, v]) => hankel(kappa * Math.hypot(x - u, y - v));

export const kappaAt = (gigahertz) => (2 * Math.PI * gigahertz) / 0.299792458;

const POINT = [0.01, 0.03];

/** The field that a point scatterer at POINT sends from a line source to a receiver. */
export const pointField = (kappa, source, receiver) =>
  times([0, 0.25], times(wave(kappa, source, POINT), wave(kappa, POINT, receiver)));

/** The lines that the laboratory would record of the point scatterer, each view with its own gain. */
export function fresnelLines({ views, receivers, sourceDistance, receiverDistance }, frequencies) {
  const lines = [];
  for (let view = 0; view < views; view++) {
    const source = place(sourceDistance, view / views);
    for (let step = receivers / 6; step <= (5 * receivers) / 6; step++) {
      const index = (step + (view * receivers) / views) % receivers;
      const receiver = place(receiverDistance, index / receivers);
      for (const gigahertz of frequencies) {
        const incident = wave(kappaAt(gigahertz), source, receiver);
        const total = pointField(kappaAt(gigahertz), source, receiver).map(
          (part, i) => part + incident[i],
        );
        const recorded = [total, incident].flatMap(([re, im]) =>
          times([re, -im], [1 + view / 50, gigahertz / 9]),
        );
        lines.push(
          `  ${view + 1}  ${index + 1}  ${gigahertz}  ${recorded.map((x) => x.toExponential(9)).join('  ')}`,
        );
      }
    }
  }
  return lines;
}
