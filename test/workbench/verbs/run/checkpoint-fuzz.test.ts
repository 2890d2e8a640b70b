import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load } from '../../../../workbench/load/load.js';
import { fingerprintOf } from '../../../../workbench/results/resolved.js';
import { readCheckpoint } from '../../../../workbench/verbs/run/folder/checkpoint.js';
import { SEEDED, scratchFolder } from '../../../support.js';

const fixture = (path) => fileURLToPath(new URL(`fixtures/${path}`, import.meta.url));
const SOUND = readFileSync(fixture('format-1/multistep/checkpoint.bin'));
const SCHEME = fingerprintOf(load(fixture('multistep.yaml')).declared);
const REFUSED = expect.objectContaining({ code: 'checkpoint', status: 2 });

/** Some bytes give way to others, or the file ends there. */
const changesOf = (bytes) =>
  fc
    .tuple(fc.nat(bytes.length - 1), fc.constantFrom(0, 1, 2, 7, bytes.length), fc.uint8Array({ maxLength: 3 }))
    .map(([at, count, others]) => Buffer.concat([bytes.subarray(0, at), others, bytes.subarray(at + count)]))
    .filter((changed) => !changed.equals(bytes));

const signed = (body) => Buffer.concat([body, createHash('sha256').update(body).digest()]);

function reader() {
  const file = join(scratchFolder(), 'checkpoint.bin');
  return (bytes) => {
    writeFileSync(file, bytes);
    return readCheckpoint(file);
  };
}

test('a checkpoint with any change is refused', () => {
  const read = reader();
  expect(read(SOUND).steps).toBeGreaterThan(0);
  const isRefused = (bytes) => void expect(() => read(bytes)).toThrow(REFUSED);
  fc.assert(fc.property(changesOf(SOUND), isRefused), { ...SEEDED, numRuns: 300 });
});

test('one that was changed before its checksum was taken is read or refused, and nothing else', () => {
  const read = reader();
  const isHandled = (body) => {
    try {
      read(signed(body));
    } catch (error) {
      expect(error).toEqual(REFUSED);
    }
  };
  fc.assert(fc.property(changesOf(SOUND.subarray(0, -32)), isHandled), { ...SEEDED, numRuns: 300 });
});

test.each([
  ['no content', 'null'],
  ['no state', JSON.stringify({ scheme: SCHEME })],
  ['a vector longer than the file', JSON.stringify({ scheme: SCHEME, outputs: {}, state: { u: { $list: 2e8 } } })],
])('one with a right checksum and %s is refused', (_, text) => {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(text.length);
  const body = Buffer.concat([Buffer.from('schemesmith checkpoint 1\n'), length, Buffer.from(text)]);
  expect(() => reader()(signed(body))).toThrow(REFUSED);
});
