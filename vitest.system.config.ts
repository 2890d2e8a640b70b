import { defineConfig } from 'vitest/config';
import unit from './vitest.config.js';

/** The tests that need more than Node. Each installs what it lacks from Debian, so they run one after another. */
export default defineConfig({
  ...unit,
  test: {
    ...unit.test,
    include: ['test/system/**/*.test.ts'],
    exclude: [],
    testTimeout: 300_000,
    hookTimeout: 900_000,
    fileParallelism: false,
    maxConcurrency: 2,
    passWithNoTests: true,
  },
});
