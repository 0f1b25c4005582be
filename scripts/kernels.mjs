// Compiles core's SIMD kernels into a module of its source, which git ignores.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './setup.mjs';

const CORE = join(ROOT, 'packages', 'core');
const KERNELS = join(CORE, 'kernels');
const LAYOUT = join(CORE, 'src', 'arrays', 'layout.ts');
const OUTPUT = join(CORE, 'src', 'arrays', 'compiled.ts');

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  const { transformSync } = await import('esbuild');
  const { code } = transformSync(readFileSync(LAYOUT, 'utf8'), { loader: 'ts' });
  const { KERNEL_SIZE } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const options = `-O3 --noAssert --runtime stub --enable simd --memoryBase ${8 * KERNEL_SIZE} --outFile kernels.wasm`;
  let binary = '';
  const { error, stderr } = await asc.main(['index.ts', '--baseDir', KERNELS, ...options.split(' ')], {
    // Helpers are inlined. The decorator is added here, since the linter does not parse it.
    readFile(name, folder) {
      const path = join(folder, name);
      const source = existsSync(path) ? readFileSync(path, 'utf8') : null;
      return (
        source?.replace(
          ['pair.ts', 'point.ts'].includes(basename(name)) ? /^(export )?function /gm : /^function /gm,
          '@inline $&',
        ) ?? null
      );
    },
    writeFile(_, contents) {
      binary = Buffer.from(contents).toString('base64');
    },
  });
  if (error) throw new Error(`The kernels do not compile.\n${stderr}`);
  writeFileSync(OUTPUT, `// Made by scripts/kernels.mjs.\nexport const KERNELS: string = '${binary}';\n`);
}

/** Compiles unless the module is newer than every source. */
export async function ensureKernels() {
  const sources = [LAYOUT, ...readdirSync(KERNELS).map((name) => join(KERNELS, name))];
  const builtAt = existsSync(OUTPUT) ? statSync(OUTPUT).mtimeMs : 0;
  if (sources.some((file) => statSync(file).mtimeMs >= builtAt)) await compile();
}
