import { spawnSync } from 'node:child_process';

function isInstalled(name) {
  const { stdout } = spawnSync('dpkg-query', ['--status', name], { encoding: 'utf8' });
  return /^Status: .* installed$/m.test(stdout ?? '');
}

function aptGet(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-o', 'DPkg::Lock::Timeout=300', ...args];
  const [program, ...rest] = process.getuid() === 0 ? command : ['sudo', '-n', ...command];
  const { status, stdout, stderr, error } = spawnSync(program, rest, { encoding: 'utf8', maxBuffer: 2 ** 26 });
  if (status !== 0)
    throw new Error(
      `apt-get ${args.join(' ')} failed. Run it as root, then try again.\n${error ?? stdout.slice(-2000) + stderr}`,
    );
}

/** Installs those of the Debian packages that are missing. For `beforeAll`. */
export function requirePackages(...names) {
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  aptGet('update');
  aptGet('install', '--yes', '--no-install-recommends', ...missing);
}
