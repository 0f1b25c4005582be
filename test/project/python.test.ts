// Runs python/tests, and holds Python's functions against the library's.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as realgas from 'realgas';
import { beforeAll, describe, expect, test } from 'vitest';
import { Gases } from '../../apps/cli/src/engine/gases.js';
import { encode } from '../../apps/cli/src/engine/values.js';
import { findPython } from '../../scripts/python.mjs';
import { FOR_PLUGINS, snakeCase } from '../../scripts/python-surface.mjs';
import { completePackage } from '../../scripts/wheel.mjs';
import { GOOD_CALLS } from '../support/calls.js';
import { ROOT } from '../support/command.js';

const python = findPython('numpy', 'pytest');
if (!python) console.warn('The Python package is not tested: that needs Python 3.10 with numpy and pytest.');

function run(args, input = '') {
  const { status, stdout, stderr } = spawnSync(python, args, { cwd: join(ROOT, 'python'), input, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

describe.skipIf(!python)('the Python package', () => {
  beforeAll(completePackage);

  test('passes its own tests', () => expect(run(['-m', 'pytest', '-q'])).toMatch(/\d+ passed/));

  test('lacks no function', () => {
    const { index, tables, config } = JSON.parse(readFileSync(join(ROOT, 'test/fixtures/exports.json'), 'utf8'));
    const wanted = [...index, ...tables, ...config].filter(
      (name) => /^[a-z]/.test(name) && !FOR_PLUGINS.includes(name),
    );
    const present = run(['-c', 'import realgas; print(*realgas.__all__)']).trim().split(' ');
    expect(wanted.map(snakeCase).filter((name) => !present.includes(name))).toEqual([]);
  });

  test('gives what the library does, from what the library gave', () => {
    const calls = Object.entries(GOOD_CALLS)
      .filter(([, args]) => !args.some((arg) => typeof arg === 'function'))
      .map(([name, args]) => [name, name === 'states' ? args.slice(0, 2) : args])
      .map(([name, args]) => [snakeCase(name), args, { ...realgas }[name](...args)]);
    const { columns, text } = encode(calls, new Gases({ plugins: realgas.MODELS }));
    const input = JSON.stringify({ numbers: columns.flatMap((column) => [...column]), text });
    expect(run(['-m', 'tests.same_results'], input).trim()).toBe(`${calls.length} calls agree`);
  });
});
