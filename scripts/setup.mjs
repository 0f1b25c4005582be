// Installs the dependencies when they are missing or stale. It needs nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** @type {{ version: string, description: string, license: string, engines: { node: string }, packageManager: string, dependencies: object, devDependencies: object }} */
export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const STAMP = join(ROOT, 'node_modules', '.installed-lockfile');

export function ensureDependencies() {
  const lockfile = readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8');
  const names = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  // There is no stamp when npm has installed them itself, as it does for a git dependency.
  const isStale = existsSync(STAMP) && readFileSync(STAMP, 'utf8') !== lockfile;
  if (!isStale && names.every((name) => existsSync(join(ROOT, 'node_modules', name, 'package.json')))) return;

  console.error('Installing dependencies...');
  const install = [
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--prod=false',
    '--config.confirmModulesPurge=false',
  ];
  const { status } = spawnSync('npm', ['exec', '--yes', '--', manifest.packageManager, ...install], {
    cwd: ROOT,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
    // These reach us from `npm pack --dry-run` and `npm install -g`, and are not meant for this install.
    env: { ...process.env, npm_config_dry_run: 'false', npm_config_global: 'false' },
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, lockfile);
}
