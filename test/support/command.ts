import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { afterAll, expect } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist', 'cli.js');

const LONGEST_RUN = 60_000;
let thread = null;

function startThread() {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { port: port2, done, url: pathToFileURL(CLI).href };
  new Worker(new URL('command-thread.mjs', import.meta.url), {
    workerData,
    transferList: [port2],
    execArgv: [],
    stdout: true,
    stderr: true,
  }).unref();
  return { port: port1, done };
}

function runInThread(args, cwd) {
  thread ??= startThread();
  const [{ port, done }, before] = [thread, process.cwd()];
  process.chdir(cwd);
  done[0] = 0;
  port.postMessage(args);
  const isLate = Atomics.wait(done, 0, 0, LONGEST_RUN) === 'timed-out';
  process.chdir(before);
  if (!isLate) return receiveMessageOnPort(port).message;
  thread = null;
  throw new Error(`realgas ${args.join(' ')} did not end.`);
}

/** Runs the built command. A string is split at its spaces. With any option but `cwd`, it gets a process of its own. */
export function realgas(args, { cwd = ROOT, ...options } = {}) {
  const list = typeof args === 'string' ? args.split(' ') : args;
  if (Object.keys(options).length === 0) return runInThread(list, cwd);
  return spawnSync(process.execPath, [CLI, ...list], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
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
