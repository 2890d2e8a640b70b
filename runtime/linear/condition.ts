/** 2^32 over the golden ratio. */
const SCRAMBLER = 0x9e3779b1;

/**
 * An estimate of a condition number: the growth of an irregular vector in a solve, and the geometric mean of that in
 * two more. The mean is blind to the units of the fields. `solve` works in place, on rows scaled to a largest entry of 1.
 */
export function estimatedCondition(vector: Float64Array, solve: () => void): number {
  for (let i = 0; i < vector.length; i++) vector[i] = (Math.imul(i + 1, Math.imul(i + 7, SCRAMBLER)) >> 8) / 2 ** 23;
  const growth = (): number => {
    solve();
    let norm = 0;
    for (let i = 0; i < vector.length; i++) norm = Math.max(norm, Math.abs(vector[i]));
    for (let i = 0; i < vector.length; i++) vector[i] /= norm;
    return norm;
  };
  return Math.max(growth(), Math.sqrt(growth() * growth()));
}
