import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist', 'cli.js');

/** Runs the built command. A string is split at its spaces. */
export function realgas(args, options = {}) {
  const list = typeof args === 'string' ? args.split(' ') : args;
  return spawnSync(process.execPath, [CLI, ...list], { cwd: ROOT, encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
}

export function succeeds(args, options = {}) {
  const { status, stdout, stderr } = realgas(args, options);
  expect(status, stderr).toBe(0);
  return stdout;
}

export const json = (args, options = {}) => JSON.parse(succeeds(`${args} --json`, options));

/** One message that matches, no stack trace, and a failing exit. */
export function fails(args, pattern, options = {}) {
  const { status, stderr } = realgas(args, options);
  expect(stderr).toMatch(pattern);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
}

/** A folder that lasts for the tests of a file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'realgas-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, write };
}
