// Loaded before the command line. FAULT is "ACTION CALL COUNT": at that call of the file system on the folder `out`,
// the process is sent a signal, or the disk is full from then on.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

const [action, call, count] = process.env.FAULT.split(' ');
const [original, open] = [fs[call], fs.openSync];
const descriptors = new Set();
let calls = 0;

fs.openSync = (path, ...rest) => {
  const descriptor = open(path, ...rest);
  descriptors[String(path).startsWith('out') ? 'add' : 'delete'](descriptor);
  return descriptor;
};

fs[call] = (target, ...rest) => {
  if ((descriptors.has(target) || String(target).startsWith('out')) && ++calls >= Number(count)) {
    if (action === 'ENOSPC') throw Object.assign(new Error('no space left on device'), { code: action, syscall: call });
    if (calls === Number(count)) process.kill(process.pid, action);
  }
  return original(target, ...rest);
};
syncBuiltinESMExports();
