// Runs the examples in the manual. A line that ends in `// => value` must give that value, to the digits shown.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { ROOT, scratchFolder, succeeds } from '../support/command.js';
import { blocksOf, PAGES, withChecks, withLineFeeds } from '../support/examples.js';

// The commands run beside the examples, in a folder that takes what they write.
const { folder, write } = scratchFolder();
cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
mkdirSync(join(folder, 'node_modules'));
symlinkSync(ROOT, join(folder, 'node_modules/realgas'), 'junction');

describe.each(PAGES)('%s', (page) => {
  const text = withLineFeeds(readFileSync(join(ROOT, page), 'utf8'));
  const blocks = (language) => blocksOf(page, language);

  test('has no example that is passed over', () => {
    const fences = readFileSync(join(ROOT, page), 'utf8').match(/```(ts|sh|json)/g) ?? [];
    expect(['ts', 'sh', 'json'].flatMap(blocks)).toHaveLength(fences.length);
  });

  test('has no broken link', () => {
    const links = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link);
    expect(links.filter((link) => !existsSync(join(ROOT, dirname(page), link)))).toEqual([]);
  });

  blocks('ts').forEach((code, i) => {
    test(`example ${i + 1} gives what it says`, () => {
      const contents = withChecks(code, 'console.error');
      const options = {
        bundle: true,
        format: 'esm',
        platform: 'node',
        external: ['realgas'],
        tsconfig: join(ROOT, 'tsconfig.json'),
        write: false,
      };
      const input = buildSync({ stdin: { contents, loader: 'ts', resolveDir: ROOT }, ...options }).outputFiles[0].text;
      const { stderr, status } = spawnSync(process.execPath, ['--input-type=module'], {
        input,
        cwd: ROOT,
        encoding: 'utf8',
      });
      expect([stderr, status]).toEqual(['', 0]);
    });
  });

  const commands = blocks('sh').flatMap((code) =>
    [...code.replaceAll('\\\n', ' ').matchAll(/^(?:npx realgas|realgas|npm start --) (?!ui|engine)([^#\n]+)/gm)].map(
      ([, args]) => args.trim(),
    ),
  );
  for (const command of commands)
    test(command, () => expect(succeeds(command.split(/ +/), { cwd: folder })).toMatch(/\w/));

  for (const code of blocks('json')) {
    test('its JSON is accepted', () => {
      const path = write('example.json', code);
      const commands = {
        '"stages"': 'compress --case',
        'realgas-map': 'map',
        'realgas-acceptance': 'acceptance',
        '"format"': 'fluids',
      };
      const command = Object.entries(commands).find(([mark]) => code.includes(mark))?.[1];
      expect(succeeds(`${command ?? 'state --P 1bar --T 300K --config'} ${path}`)).toMatch(/model/i);
    });
  }
});
