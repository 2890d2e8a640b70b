#!/usr/bin/env node
// Node takes longer to find a few hundred small modules than to do a small run, so build/command-line.ts joins them.
await import(new URL('../../bundle/program.js', import.meta.url).href);
