import type { Conditioning } from '../../contract/result.js';
import { LongNumbers } from '../../numbers/long.js';
import type { Expansion } from './expansion.js';

export function conditioningOf({ real, condition }: Expansion<unknown>, shape: number): Conditioning {
  const digits = real instanceof LongNumbers ? Math.floor(Number(real.fixed.bits) * Math.log10(2)) : 16;
  return { shape, kernel: condition, setUpDigits: digits };
}
