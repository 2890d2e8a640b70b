import type { Scalars } from '../../runtime/contract/result.js';

/** The scalars as real numbers. A complex one gives `name_re` and `name_im`. */
export function realScalars(scalars: Scalars = {}): Record<string, number | null> {
  const entries = Object.entries(scalars).flatMap(([name, value]) =>
    value && typeof value === 'object'
      ? [
          [`${name}_re`, value.re],
          [`${name}_im`, value.im],
        ]
      : [[name, value]],
  );
  return Object.fromEntries(entries);
}
