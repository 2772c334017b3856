// Seeded random numbers for surveys.

/** Uniform in [0, 1), by a Weyl sequence and an integer hash. */
export function seededRandom(seed) {
  let state = Math.imul(seed, 0x2c1b3c6d);
  const uniform = () => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
  const between = (least, most) => least + (most - least) * uniform();
  return {
    between,
    logBetween: (least, most) => least * (most / least) ** uniform(),
    chance: (probability) => uniform() < probability,
    pick: (items) => items[Math.floor(uniform() * items.length)],
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
  };
}
