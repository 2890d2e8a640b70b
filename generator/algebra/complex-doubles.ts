export type ComplexNumber = readonly [re: number, im: number];

export const modulus = ([re, im]: ComplexNumber): number => Math.hypot(re, im);
export const plus = (a: ComplexNumber, b: ComplexNumber): ComplexNumber => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: ComplexNumber, b: ComplexNumber): ComplexNumber => [a[0] - b[0], a[1] - b[1]];
export const times = ([a, b]: ComplexNumber, [c, d]: ComplexNumber): ComplexNumber => [a * c - b * d, a * d + b * c];

export function over(top: ComplexNumber, [c, d]: ComplexNumber): ComplexNumber {
  const size = Math.hypot(c, d);
  return times(top, [c / size / size, -d / size / size]);
}

export function horner(coefficients: readonly ComplexNumber[], z: ComplexNumber): ComplexNumber {
  return coefficients.reduceRight((total, coefficient) => plus(times(total, z), coefficient), [0, 0]);
}
