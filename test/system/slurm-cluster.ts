import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { requirePackages } from './debian.js';

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

function configuration(root, [controllerPort, nodePort], settings) {
  const { username } = userInfo();
  const all = {
    ClusterName: 'test',
    SlurmctldHost: 'localhost(127.0.0.1)',
    SlurmctldPort: controllerPort,
    SlurmdPort: nodePort,
    SlurmUser: username,
    SlurmdUser: username,
    AuthInfo: `socket=${root}/munge.socket`,
    CommunicationParameters: 'NoCtldInAddrAny,NoInAddrAny',
    ProctrackType: 'proctrack/linuxproc',
    TaskPlugin: 'task/none',
    MpiDefault: 'none',
    MailProg: '/bin/true',
    SelectType: 'select/cons_tres',
    SelectTypeParameters: 'CR_CPU',
    SlurmdParameters: 'config_overrides',
    SchedulerParameters: 'sched_interval=1,batch_sched_delay=0',
    StateSaveLocation: `${root}/state`,
    SlurmdSpoolDir: `${root}/spool`,
    SlurmctldPidFile: `${root}/slurmctld.pid`,
    SlurmdPidFile: `${root}/slurmd.pid`,
    KillWait: 2,
    ...settings,
    NodeName: 'localhost NodeAddr=127.0.0.1 CPUs=2',
    PartitionName: 'main Nodes=localhost Default=YES State=UP',
  };
  return Object.entries(all)
    .map(([key, value]) => `${key}=${value}\n`)
    .join('');
}

/** A Slurm of one node on loopback, with its own key, socket, ports and folders. */
export async function startSlurm(settings) {
  requirePackages('slurmctld', 'slurmd', 'slurm-client', 'munge');
  const root = mkdtempSync(join(tmpdir(), 'schemesmith-slurm-'));
  const env = { SLURM_CONF: `${root}/slurm.conf` };
  const options = { env: { ...process.env, ...env } };
  const daemons = [];
  const slurm = (program, ...args) => execFileSync(program, args, { ...options, encoding: 'utf8', stdio: 'pipe' });
  const daemon = (program, ...args) => {
    const log = openSync(`${root}/daemons.log`, 'a');
    const child = spawn(`/usr/sbin/${program}`, args, { ...options, stdio: ['ignore', log, log] });
    daemons.unshift({ child, ended: once(child, 'close') });
  };
  const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 250 });
  const answers =
    (expected, ...call) =>
    () => {
      const answer = slurm(...call).trim();
      if (answer !== expected) throw new Error(`${call[0]} says ${answer}`);
    };
  async function stopDaemons() {
    for (const { child, ended } of daemons) {
      child.kill();
      await ended;
    }
    rmSync(root, { recursive: true });
  }

  for (const name of ['state', 'spool']) mkdirSync(join(root, name));
  writeFileSync(`${root}/munge.key`, randomBytes(128), { mode: 0o600 });
  writeFileSync(env.SLURM_CONF, configuration(root, await freePorts(2), settings));
  try {
    const files = ['socket', 'key-file', 'pid-file', 'seed-file'].map(
      (name) => `--${name}=${root}/munge.${name.split('-')[0]}`,
    );
    daemon('munged', '-F', '--force', ...files);
    await until(() => slurm('munge', '--no-input', files[0]));
    daemon('slurmctld', '-D');
    daemon('slurmd', '-D', '-N', 'localhost');
    await until(answers('idle', 'sinfo', '--noheader', '--format=%T'));
  } catch (error) {
    const log = readFileSync(`${root}/daemons.log`, 'utf8');
    await stopDaemons();
    throw new Error(`Slurm did not start: ${error.message}\n${log}`);
  }
  const drained = () => until(answers('', 'squeue', '--noheader'));
  async function stop() {
    try {
      slurm('scancel', '--partition=main');
      await drained();
    } finally {
      await stopDaemons();
    }
  }
  return { env, slurm, drained, stop };
}
