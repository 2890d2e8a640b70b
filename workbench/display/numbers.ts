/** To so many significant digits, without trailing zeros. */
export function significant(value: number, digits = 6): string {
  return String(Number(value.toPrecision(digits)));
}

export function scientific(value: number, digits = 4): string {
  return value === 0 ? '0' : value.toExponential(digits - 1).replace('e+', 'e');
}
