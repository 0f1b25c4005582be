// Hands out what tsc emitted: each workspace package gets its dist/, and the `realgas` package its types.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, sep } from 'node:path';
import { ROOT } from './setup.mjs';

export const EMITTED = join(ROOT, '.build', 'packages');

export function distribute() {
  for (const name of readdirSync(EMITTED)) {
    const emitted = join(EMITTED, name, 'src');
    const dist = join(ROOT, 'packages', name, 'dist');
    rmSync(dist, { recursive: true, force: true });
    cpSync(emitted, dist, { recursive: true });
    for (const file of ['LICENSE', 'NOTICE', 'licenses'])
      cpSync(join(ROOT, file), join(dist, file), { recursive: true });

    for (const file of readdirSync(emitted, { recursive: true, encoding: 'utf8' })) {
      if (!file.endsWith('.d.ts')) continue;
      const target = join(ROOT, 'dist', 'types', name, file);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(
        target,
        withRelativeImports(readFileSync(join(emitted, file), 'utf8'), posix.join(name, ...file.split(sep))),
      );
    }
  }
}

/**
 * The `realgas` package has no workspace dependencies, so its types must reach each other by path.
 * @param {string} declarations
 * @param {string} path
 */
function withRelativeImports(declarations, path) {
  return declarations.replace(/(?<=['"])@realgas\/([\w-]+)(?:\/(\w+))?(?=['"])/g, (_, name, entry = 'index') => {
    const file = name === 'core' && entry === 'testing' ? 'testing/index' : entry;
    return `./${posix.relative(posix.dirname(path), `${name}/${file}.js`)}`;
  });
}
