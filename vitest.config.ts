import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { 'schemesmith/runtime': fileURLToPath(new URL('runtime/index.ts', import.meta.url)) } },
  test: {
    include: ['test/**/*.test.ts'],
    env: { SCHEMESMITH_CACHE: fileURLToPath(new URL('node_modules/.cache/schemesmith', import.meta.url)) },
    testTimeout: 120_000,
    // The sources are pure, and loading ts-morph once for each file would take longer than many of the tests.
    isolate: false,
    maxWorkers: 2,
    exclude: ['test/system/**'],
  },
});
