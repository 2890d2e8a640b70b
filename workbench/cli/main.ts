#!/usr/bin/env node
// Node spends longer on finding a few hundred small modules than on a small run, so the build joins them: see bundle.ts.
await import(new URL('../../bundle/program.js', import.meta.url).href);
