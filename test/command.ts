import { spawn } from 'node:child_process';
import { packagePath } from '../templates/files.js';

export const MAIN = packagePath('dist', 'workbench', 'cli', 'main.js');

/** The built command line, as a process of its own. `ended` gives its status, signal, output and parsed JSON. */
export function started(args, { cwd, env = {}, program = [process.execPath, MAIN] } = {}) {
  const child = spawn(program[0], [...program.slice(1), ...args], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = new Promise((resolve) => {
    child.on('close', (status, signal) => {
      const json = args.includes('--json') && output.stdout ? JSON.parse(output.stdout) : undefined;
      resolve({ status, signal, ...output, json });
    });
  });
  return { child, ended };
}

export function command(args, options) {
  return started(args, options).ended;
}

/** The rows of a sweep without what depends on the clock. */
export function untimed(rows) {
  return rows.map(({ seconds: _, rank, ...row }) => ({ ...row, rank: rank.error }));
}
