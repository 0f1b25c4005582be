import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { rowsOf } from '../../../packages/tables/src/cells/table.js';
import { pacedBlocks } from '../../../packages/tables/src/log/pace.js';

afterEach(() => vi.restoreAllMocks());

/** The parts of one block, on a clock that each row moves on. */
async function partsOf(content, millisecondsForARow) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const parts = [];
  for await (const part of pacedBlocks({ blocks: [{ content, line: 1 }] })) {
    parts.push({ ...part, rows: rowsOf(part, { name: 'x' }) });
    now += 0.001 + millisecondsForARow * parts.at(-1).rows.length;
  }
  return parts;
}

test('slow rows come a few at a time, and fast ones in bulk', async () => {
  const log = '40,20,80,85\n'.repeat(1000);
  expect(Math.max(...(await partsOf(log, 10)).map(({ rows }) => rows.length))).toBeLessThanOrEqual(20);
  expect((await partsOf(log, 0.001)).length).toBeLessThan(10);
});

test('the parts hold every row once, each under its own line number', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom('1,2', '"a\nb",3', '', `${'x'.repeat(200)},4`), { maxLength: 80, size: 'max' }),
      fc.constantFrom(0, 50),
      async (records, pace) => {
        const text = `${records.join('\n')}\n5,6`;
        const parts = await partsOf(text, pace);
        expect(parts.flatMap(({ rows }) => rows)).toEqual(rowsOf({ content: text, line: 1 }, { name: 'x' }));
        for (const { content, line } of parts)
          expect(
            text
              .split('\n')
              .slice(line - 1)
              .join('\n')
              .slice(0, content.length),
          ).toBe(content);
      },
    ),
    { seed: 1, numRuns: 100 },
  ));
