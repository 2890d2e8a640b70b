/** Decimals as a paper prints them. */

const DECIMAL = /^[-+]?(?=\.?\d)\d*(?:\.(\d*))?(?:e([-+]?\d+))?$/i;

/** The power of ten of the last digit; nothing if the text is no decimal. */
export function lastPlace(text: string): number | undefined {
  const match = DECIMAL.exec(text.trim());
  return match ? Number(match[2] ?? 0) - (match[1]?.length ?? 0) : undefined;
}

export function significantDigits(text: string): number {
  return text.replace(/e.*/i, '').replace(/\D/g, '').replace(/^0+/, '').length;
}
