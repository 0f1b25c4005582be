// Runs the examples in the manual. A line that ends in `// => value` must give that value, to the digits shown.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { ROOT, scratchFolder, succeeds } from '../support/command.js';
import { blocksOf, linksOf, PAGES, withChecks, withLineFeeds } from '../support/examples.js';

// The commands run beside the examples, in a folder that takes what they write.
const { folder, write } = scratchFolder();
cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
mkdirSync(join(folder, 'node_modules'));
symlinkSync(ROOT, join(folder, 'node_modules/realgas'), 'junction');

const anchorsIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('the README lists every page, since the site is made from that list', () => {
  const listed = [...readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(/^\| \[.+?\]\((.+?)\)/gm)];
  expect(['README.md', ...listed.map(([, path]) => path)].sort()).toEqual(PAGES.toSorted());
});

test("the README's first result is that of npm start", () => {
  const { stdout } = spawnSync(process.execPath, ['scripts/run.mjs', 'start'], { cwd: ROOT, encoding: 'utf8' });
  expect(stdout.split('\n')).toEqual(expect.arrayContaining(blocksOf('README.md', 'text')[0].split('\n')));
});

describe.each(PAGES)('%s', (page) => {
  const text = withLineFeeds(readFileSync(join(ROOT, page), 'utf8'));
  const blocks = (language) => blocksOf(page, language);

  test('has no example that is passed over', () => {
    const fences = readFileSync(join(ROOT, page), 'utf8').match(/```(ts|sh|json)/g) ?? [];
    expect(['ts', 'sh', 'json'].flatMap(blocks)).toHaveLength(fences.length);
  });

  test('has no broken link', () => {
    const isBroken = ({ path, anchor }) => {
      const target = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
      return !existsSync(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor));
    };
    expect(linksOf(text).filter(isBroken)).toEqual([]);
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

  // A script that a reader is to save and run is followed by what it prints.
  for (const [, code, printed] of text.matchAll(/^```js\n(.*?)^```\s+^```text\n(.*?)^```/gms))
    test('its script prints what it says', () => {
      const { stdout } = spawnSync(process.execPath, [write('script.mjs', code)], { cwd: folder, encoding: 'utf8' });
      expect(stdout).toBe(printed);
    });

  const commands = blocks('sh').flatMap((code) =>
    [...code.replaceAll('\\\n', ' ').matchAll(/^(?:npx realgas|realgas|npm start --) (?!ui|engine)([^#\n]+)/gm)].map(
      ([, args]) => args.trim(),
    ),
  );
  for (const command of commands)
    test(command, () => {
      const printed = succeeds(command.split(/ +/), { cwd: folder });
      const out = /--out (\S+)/.exec(command)?.[1];
      expect(printed || readFileSync(join(folder, out), 'latin1')).toMatch(/\w/);
    });

  for (const code of blocks('json')) {
    test('its JSON is accepted', () => {
      const path = write('example.json', code);
      const commands = {
        '"stages"': 'compress --case',
        'realgas-machine': 'compress --case',
        'realgas-map': 'map',
        'realgas-acceptance': 'acceptance',
        '"format"': 'fluids',
      };
      const command = Object.entries(commands).find(([mark]) => code.includes(mark))?.[1];
      expect(succeeds(`${command ?? 'state --P 1bar --T 300K --config'} ${path}`)).toMatch(/model/i);
    });
  }
});
