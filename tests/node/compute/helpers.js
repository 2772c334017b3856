/** The relative Frobenius distance of two complex matrices or vectors. */
export function distance(values, truth) {
  let [gap, size] = [0, 0];
  for (let i = 0; i < truth.re.length; i++) {
    gap += (values.re[i] - truth.re[i]) ** 2 + (values.im[i] - truth.im[i]) ** 2;
    size += truth.re[i] ** 2 + truth.im[i] ** 2;
  }
  return Math.sqrt(gap / size);
}

/** Every `step`th column of a complex matrix, from `first` on. */
export function columns(matrix, step, first = 0) {
  const pick = (part) => part.filter((_, i) => (i % matrix.columns) % step === first);
  return { re: pick(matrix.re), im: pick(matrix.im) };
}

export const disc = (center, radius, value) => ({ type: 'disc', center, radius, value });
