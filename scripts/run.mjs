// Behind every npm script: sets the project up if need be, then does the task.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDependencies, ROOT } from './setup.mjs';

const [task, ...given] = process.argv.slice(2);
ensureDependencies();
const { bundle, bundleProgram, ensureBundle } = await import('./bundle.mjs');

/**
 * @param {string[]} args
 * @param {string} cwd
 */
function node(args, cwd = ROOT) {
  const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} path
 * @param {string[]} args
 */
const tool = (path, ...args) => node([join(ROOT, 'node_modules', path), ...args]);

/** @param {string} project */
const vitest = (project) => tool('vitest/vitest.mjs', 'run', '--project', project, ...given);

/** @type {Record<string, () => unknown>} */
const TASKS = {
  async start() {
    await ensureBundle();
    node([join(ROOT, 'dist', 'cli.js'), ...(given.length > 0 ? given : ['demo'])], process.env.INIT_CWD);
  },
  async build() {
    const { distribute, EMITTED } = await import('./compile.mjs');
    rmSync(EMITTED, { recursive: true, force: true });
    tool('typescript/bin/tsc', '-p', 'tsconfig.build.json');
    await bundle();
    distribute();
  },
  test: () => ensureBundle().then(() => vitest('unit')),
  reference: () => ensureBundle().then(() => vitest('reference')),
  'install-test': () => vitest('install'),
  lint: () => tool('@biomejs/biome/bin/biome', 'check', '--error-on-warnings', ...given),
  format: () => tool('@biomejs/biome/bin/biome', 'check', '--write', ...given),
  typecheck: () => tool('typescript/bin/tsc', '-p', 'tsconfig.json'),
  docs: () => tool('typedoc/bin/typedoc', ...given),
  bench: () => ensureBundle().then(async () => node(['--expose-gc', await bundleProgram('bench/main.ts'), ...given])),
  accuracy: async () => node([await bundleProgram('validation/accuracy.ts'), ...given]),
  sweep: async () => node([await bundleProgram('validation/sweep.ts'), ...given]),
};

await TASKS[task]();
