import { expect, test } from 'vitest';
import { fastLength, realTransform } from '../../runtime/numbers/fft.js';

test.each([2, 3, 4, 6, 15, 16, 37, 50, 74, 96, 210, 211])(
  'the transform of %i values gives their interpolant',
  (length) => {
    const { amplitudes: count, analyse, synthesise } = realTransform(length);
    const values = Float64Array.from({ length }, (_, j) => Math.sin(1 + j * j));
    const [amplitudes, back] = [new Float64Array(count), new Float64Array(length)];
    analyse(values, amplitudes);
    synthesise(amplitudes, back);
    for (const [j, value] of values.entries()) {
      const wave = (k) => (k % 2 ? Math.sin : Math.cos)((2 * Math.PI * ((j * (k >> 1)) % length)) / length);
      expect(amplitudes.reduce((sum, amplitude, k) => sum + amplitude * wave(k), 0)).toBeCloseTo(value, 13);
      expect(back[j]).toBeCloseTo(value, 13);
    }
  },
);

test('a fast length is even, and has only the factors 2 and 3', () => {
  expect([1, 9, 97, 385].map(fastLength)).toEqual([2, 12, 108, 432]);
});
