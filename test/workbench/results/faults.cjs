// Loaded before the command line. FAULT is "ACTION CALL COUNT [PATTERN]": at that call of the file system on the folder
// `out`, the process is sent a signal, or the disk is full from then on. Only paths that match the pattern count; without
// one, all do but those of the lock and of the test whether the folder can be written.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

const [action, call, count, pattern] = process.env.FAULT.split(' ');
const [original, open] = [fs[call], fs.openSync];
const descriptors = new Set();
let calls = 0;

const counts = (path) =>
  String(path).startsWith('out') && (pattern ? new RegExp(pattern).test(path) : !/\.lock|\.probe\./.test(path));

fs.openSync = (path, ...rest) => {
  const descriptor = open(path, ...rest);
  descriptors[counts(path) ? 'add' : 'delete'](descriptor);
  return descriptor;
};

fs[call] = (target, ...rest) => {
  if ((descriptors.has(target) || counts(target)) && ++calls >= Number(count)) {
    if (action === 'ENOSPC') throw Object.assign(new Error('no space left on device'), { code: action, syscall: call });
    if (calls === Number(count)) process.kill(process.pid, action);
  }
  return original(target, ...rest);
};
syncBuiltinESMExports();
