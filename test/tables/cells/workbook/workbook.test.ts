import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { WorkbookWriter } from '@realgas/tables/internal';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { RealGasError } from 'realgas';
import { evaluateRows, readAnalysis } from 'realgas/tables';
import { expect, test } from 'vitest';
import { fails, ROOT, scratchFolder } from '../../../support/command.js';

const SHEET = 'xl/worksheets/sheet1.xml';
const DATES = readFileSync(join(ROOT, 'test/fixtures/inputs/dates.xlsx'));
const rowsOf = async (bytes, options = { gas: 'N2' }) =>
  (await evaluateRows(bytes, { model: 'ideal', ...options })).rows;

function written([headings, ...rows]) {
  const parts = [];
  const writer = new WorkbookWriter(headings, (bytes) => parts.push(bytes));
  writer.add(rows);
  writer.finish();
  return Buffer.concat(parts);
}

function edited(bytes, change, part = SHEET) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [part]: strToU8(change(strFromU8(parts[part]))) });
}

const PLAIN = written([
  ['note', 'P [bar]', 'T [K]'],
  ['x', 1, 300],
  ['', 2, 300],
]);
const withNote = (xml) => edited(PLAIN, (sheet) => sheet.replace(/<c r="A2".*?<\/c>/, xml));

test.each([
  [
    'rich text, without its phonetic guide',
    '<c t="inlineStr"><is><r><t>a &amp; </t></r><r><t>&#x1F525;</t></r><rPh><t>no</t></rPh></is></c>',
    'a & 🔥',
  ],
  ["a formula's value", '<c r="A2" t="str"><f>A1</f><v>note</v></c>', 'note'],
  ['a formula never worked out', '<c r="A2"><f>A1</f></c>', '#NOT-CALCULATED'],
  ['a truth value', '<c r="A2" t="b"><v>1</v></c>', true],
  ['elements with a prefix', '<x:c r="A2"><x:v>7</x:v></x:c>', 7],
])('%s', async (_, xml, note) => expect((await rowsOf(withNote(xml)))[0].note).toBe(note));

test('a cell merged down a column counts for each row', async () => {
  const merged = edited(PLAIN, (sheet) =>
    sheet.replace('</sheetData>', '$&<mergeCells><mergeCell ref="A2:A3"/></mergeCells>'),
  );
  expect((await rowsOf(merged)).map(({ note }) => note)).toEqual(['x', 'x']);
});

test('a merged heading reaches no further than its cells', async () => {
  const sheet = written([
    ['Inlet', '', 'Outlet', '', ''],
    ['P [bar]', 'T [K]', 'P [bar]', 'T [K]', 'Pressure [bar]'],
    [1, 300, 2, 380, 9],
  ]);
  const merged = edited(sheet, (xml) =>
    xml.replace('</sheetData>', '$&<mergeCells><mergeCell ref="A1:B1"/><mergeCell ref="C1:D1"/></mergeCells>'),
  );
  expect(await rowsOf(merged)).toMatchObject([{ pressureRatio: 2 }]);
});

test('a unit in the number format is used, and a per cent sign there does not scale', () => {
  const cell = (value, format) => ({ type: 'number', value, format });
  const { composition } = readAnalysis(
    written([
      ['Name', 'Amount'],
      ['C1', cell(90, '0.0"%"')],
      ['C2', cell(0.1, '0%')],
      ['H2S', cell(4, '0 "ppm"')],
    ]),
  );
  expect(composition).toEqual({
    methane: expect.closeTo(0.9, 4),
    ethane: expect.closeTo(0.1, 4),
    'hydrogen-sulfide': expect.closeTo(4e-6, 9),
  });
});

test('any text and number comes back as written, and the number also to another reader', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('_x000D_', '\r\n', '=1+1', '<&">')),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      async (text, number) => {
        const bytes = written([
          ['P [bar]', 'T [K]', 'text', 'number'],
          [1, 300, `'${text}`, number + 0],
        ]);
        expect(await rowsOf(bytes)).toMatchObject([{ text: `'${text}`, number: number + 0 }]);
        expect((await readSheet(bytes))[1][3]).toBe(number + 0);
      },
    ),
  );
});

test('damaged bytes give the same rows or a clear error, never other rows', async () => {
  const intact = await rowsOf(DATES, {});
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(DATES.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 }),
      fc.nat(DATES.length * 5),
      async (changes, length) => {
        const bytes = Uint8Array.from(DATES.subarray(0, Math.max(5, length)));
        for (const [at, value] of changes) bytes[at] = value;
        const result = await rowsOf(bytes, {}).catch((error) => error);
        if (result instanceof Error) expect(result).toBeInstanceOf(RealGasError);
        else expect(result).toEqual(intact);
      },
    ),
    { numRuns: 1500 },
  );
});

test('damaged XML gives rows or a clear error', async () => {
  const other = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom('<', '>', '"', '&#x110000;', '1e999', '-1', '</row>', '<c>', 'ZZZZ', '9999999'),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(SHEET, 'xl/styles.xml', 'xl/sharedStrings.xml', 'xl/workbook.xml'),
      fc.nat(),
      fc.nat(8),
      other,
      async (part, at, length, text) => {
        const bytes = edited(
          DATES,
          (xml) => xml.slice(0, at % xml.length) + text + xml.slice((at % xml.length) + length),
          part,
        );
        const result = await rowsOf(bytes, {}).catch((error) => error);
        expect(Array.isArray(result) || result instanceof RealGasError, String(result)).toBe(true);
      },
    ),
    { numRuns: 400 },
  );
});

test('a size is held to what the directory says, and to the limit', async () => {
  const claiming = (size) => {
    const bytes = Buffer.from(PLAIN);
    bytes.writeUInt32LE(size, bytes.lastIndexOf(SHEET) - 46 + 24);
    return rowsOf(bytes);
  };
  await expect(claiming(10)).rejects.toThrow(/sheet1.xml is damaged/);
  await expect(claiming(3e9)).rejects.toThrow(/limit of 2000 MB/);
});

const { folder, write } = scratchFolder();

test('too many rows for a workbook are refused before the first is evaluated', () => {
  const path = write('long.csv', `P [bar],T [K]\nbad,row\n${'1,300\n'.repeat(2 ** 20)}`);
  fails(`batch ${path} --gas N2 --strict --out ${join(folder, 'long.xlsx')}`, /limit of a workbook, 1048576 rows/);
});
