// Builds the workbench as static files that also work when opened from disk.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { manifest, ROOT } from './setup.mjs';

const SOURCE = join(ROOT, 'apps', 'workbench', 'src');

/** @param {string} folder */
export async function bundlePage(folder) {
  /** @type {import('esbuild').BuildOptions} Not a module, since browsers refuse those from disk. */
  const options = {
    absWorkingDir: ROOT,
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify: true,
    metafile: true,
    logLevel: 'warning',
  };
  const worker = await build({
    ...options,
    entryPoints: [join(SOURCE, 'worker.ts')],
    define: { REALGAS_VERSION: JSON.stringify(manifest.version) },
    write: false,
  });
  const define = { WORKER_SOURCE: JSON.stringify(worker.outputFiles?.[0].text) };
  const page = await build({
    ...options,
    entryPoints: [join(SOURCE, 'main.ts')],
    define,
    outdir: folder,
  });
  for (const name of ['index.html', 'style.css', 'files.css']) cpSync(join(SOURCE, name), join(folder, name));
  writeFileSync(
    join(folder, 'licenses.txt'),
    licences([page, worker].flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}))),
  );
}

/**
 * A bundle holds copies of its libraries, so their licences go with it.
 * @param {string[]} inputs
 */
export function licences(inputs) {
  const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const texts = [...packages].sort().flatMap((folder) =>
    readdirSync(join(ROOT, folder))
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(ROOT, folder, name), 'utf8')}`),
  );
  const own = ['LICENSE', 'NOTICE', ...readdirSync(join(ROOT, 'licenses')).map((name) => `licenses/${name}`)];
  return [...own.map((name) => `${name}\n\n${readFileSync(join(ROOT, name), 'utf8')}`), ...texts].join('\n\n');
}
