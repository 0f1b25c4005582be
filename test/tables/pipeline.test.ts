// What holds for every table, whichever reader takes it.
import { headerScore, logSearch, openContent, readTestSheet, sheetSearch } from '@realgas/tables/internal';
import fc from 'fast-check';
import { evaluateRows, readAnalysis, readCurves } from 'realgas/tables';
import { describe, expect, test } from 'vitest';
import { recordBlocks } from '../../packages/tables/src/cells/csv.js';
import { openStream } from '../../packages/tables/src/cells/open.js';
import { rowsOf } from '../../packages/tables/src/cells/table.js';
import { TextDecoding } from '../../packages/tables/src/source/decode.js';

async function sheetOf(text, options = {}) {
  return readTestSheet(await openContent(text, options, headerScore(sheetSearch(options))), options);
}

describe('rows do not depend on how the bytes are cut', () => {
  const cell = fc.record({
    text: fc.string({ unit: fc.constantFrom('a', '1', ' ', ',', '"', '\n', 'é', '🔥'), maxLength: 6 }),
    isQuoted: fc.boolean(),
    padding: fc.constantFrom('', ' ', '  '),
  });
  // An inch mark inside a cell needs no quotes.
  const written = ({ text, isQuoted, padding }) =>
    isQuoted || /^ *"|[,\n]/.test(text) ? `${padding}"${text.replaceAll('"', '""')}"${padding}` : text;
  const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 8 });
  const cut = (bytes, sizes) => {
    const chunks = [];
    for (let [at, i] = [0, 0]; at < bytes.length; at += sizes[i++ % sizes.length])
      chunks.push(bytes.subarray(at, at + sizes[i % sizes.length]));
    return chunks;
  };
  const allRows = async (blocks) => {
    const rows = [];
    for await (const block of blocks)
      rows.push(...rowsOf({ content: block.text ?? block.content, line: 1 }, { name: 'x' }));
    return rows;
  };

  test('through the decoder and the scanner', () =>
    fc.assert(
      fc.asyncProperty(
        table,
        fc.constantFrom('\n', '\r\n'),
        fc.boolean(),
        fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
        async (rows, lineEnd, isEnded, sizes) => {
          const text = (rows.map((cells) => cells.map(written).join()).join('\n') + (isEnded ? '\n' : '')).replaceAll(
            '\n',
            lineEnd,
          );
          const decoding = new TextDecoding('x', [], 'utf-8');
          const texts = [
            ...cut(Buffer.from(text), sizes).map((chunk) => decoding.write(chunk, false)),
            decoding.write(new Uint8Array(), true),
          ];
          expect(await allRows(recordBlocks(texts, ',', 'x'))).toEqual(
            rows.map((cells) => cells.map((one) => one.text)),
          );
        },
      ),
      { numRuns: 1000 },
    ));

  test('nor does the place of a bad quote', () =>
    fc.assert(
      fc.asyncProperty(
        fc.string({ unit: fc.constantFrom('a', ' ', ',', '"', '\n'), maxLength: 30, size: 'max' }),
        fc.nat(30),
        async (text, at) => {
          const read = (texts) => allRows(recordBlocks(texts, ',', 'x')).catch(({ message }) => message);
          expect(await read([text.slice(0, at), text.slice(at)])).toEqual(await read([text]));
        },
      ),
      { numRuns: 3000 },
    ));

  test('in a long file with a space before its quotes', async () => {
    const bytes = Buffer.from(`P [bar], T [K], note\n${'5, 300, "one\ntwo"\n'.repeat(20_000)}`);
    for (const size of [1000, 65_537, 1e6]) {
      const rows = await allRows((await openStream(cut(bytes, [size]), {}, headerScore(logSearch({})))).blocks);
      expect([rows.length, new Set(rows.slice(1).map(String))]).toEqual([20_001, new Set(['5, 300,one\ntwo'])]);
    }
  });
});

describe('one heading layout means the same to all four readers', () => {
  /** The ways to head a column, as the rows above, of and below the names. */
  const STYLES = {
    'unit in brackets': (word, name, unit) => ['', `${word} ${name} [${unit}]`, ''],
    'word in brackets': (word, name, unit) => ['', word ? `${name} (${word}) [${unit}]` : `${name} [${unit}]`, ''],
    'word above': (word, name, unit) => [word || '-', `${name} (${unit})`, ''],
    'unit below': (word, name, unit) => ['', `${word} ${name}`, unit],
    'word above and unit below': (word, name, unit) => [word || '-', name, `[${unit}]`],
  };
  const layout = fc.record({
    style: fc.constantFrom(...Object.keys(STYLES)),
    title: fc.constantFrom([], ['Compressor K-1', '']),
    delimiter: fc.constantFrom(',', ';', '\t'),
    margin: fc.nat(1),
    pressure: fc.constantFrom('', 'Gauge', 'Absolute'),
    flow: fc.constantFrom('', 'Standard', 'Actual'),
    basis: fc.constantFrom('', 'Mass', 'Mole'),
    summary: fc.constantFrom('Total', 'Sum:'),
  });

  /** Each column is its word, name, unit and values. The first labels the rows, and the last row is a total. */
  function textOf({ style, title, delimiter, margin, summary }, columns) {
    const heads = columns.map(([word, name, unit]) =>
      (unit ? STYLES[style](word, name, unit) : ['', name, '']).map((text) => text.trim()),
    );
    const above = [0, 1, 2].map((row) => heads.map((head) => head[row])).filter((cells) => cells.some(Boolean));
    const body = columns[0][3].map((_, row) =>
      columns.map(([, , , values]) => String(values[row]).replace('.', delimiter === ';' ? ',' : '.')),
    );
    const rows = [...above, ...body, columns.map((_, i) => (i === 0 ? summary : '100'))];
    return [...title, ...rows.map((cells) => [...Array(margin).fill(''), ...cells].join(delimiter))].join('\n');
  }

  test('gauge, standard and the basis', () =>
    fc.assert(
      fc.asyncProperty(layout, async (drawn) => {
        const P2 = 80.5e5 + (drawn.pressure === 'Gauge' ? 101325 : 0);
        const [first, second] = drawn.basis === 'Mass' ? [90 / 16.04246, 10 / 30.06904] : [90, 10];
        const methane = expect.closeTo(first / (first + second), 5);
        const flowKind = drawn.flow === 'Standard' ? 'standardVolumeFlow' : 'volumeFlow';
        const text = textOf(drawn, [
          ['', 'Point', '', ['a', 'b']],
          ['', 'Suction pressure', 'bar', [40, 40]],
          ['', 'Suction temperature', 'K', [300, 300]],
          [drawn.pressure, 'Discharge pressure', 'bar', [80.5, 70]],
          ['', 'Discharge temperature', 'K', [370, 360]],
          ['', 'Speed', 'rpm', [9000, 9000]],
          [drawn.flow, 'Flow', 'm3/h', [3600, 7200]],
          [drawn.basis, 'Methane', '%', [90, 90]],
          [drawn.basis, 'Ethane', '%', [10, 10]],
        ]);

        const [line] = readCurves(text).lines;
        expect([line.dischargePressure[0], line[flowKind]]).toEqual([P2, [1, 2]]);

        const { points, units } = await sheetOf(text);
        expect([
          points.length,
          points[0].values.P2,
          units.get('flow').kind,
          points[0].analysis.composition.methane,
        ]).toEqual([2, P2, flowKind, methane]);

        const [row, , total] = (await evaluateRows(text, { model: 'ideal' })).rows;
        // An ideal gas: a cubic metre holds P/(RT) moles, at 15 °C and 1 atm or at the inlet.
        const moles = (drawn.flow === 'Standard' ? 101325 / 288.15 : 40e5 / 300) / 8.314462618;
        const molarMass = (first * 16.04246e-3 + second * 30.06904e-3) / (first + second);
        expect([row.pressureRatio, total.status]).toEqual([P2 / 40e5, 'skipped']);
        expect(row['massFlow [kg/s]']).toBeNear(moles * molarMass, 1e-4);

        const analysis = textOf(drawn, [
          ['', 'Component', '', ['Methane', 'Ethane']],
          [drawn.basis, 'Amount', '%', [90, 10]],
        ]);
        expect([analysis, text].map((one) => readAnalysis(one).composition.methane)).toEqual([methane, methane]);
      }),
      { numRuns: 80 },
    ));
});

describe('a test sheet', () => {
  const HEADER = 'Point,P1 [bar],T1 [K],P2 [bar],T2 [K],speed [rpm],flow [m3/h]';
  const sheet = (labels, heading = 'Point') =>
    [HEADER.replace('Point', heading), ...labels.map((label) => `${label},40,300,80,370,9000,3600`)].join('\n');
  const labelsOf = async (...args) => (await sheetOf(...args)).points.map(({ label }) => label);

  test('leaves out the rows that are no readings, and says so', async () => {
    const { points, warnings } = await sheetOf(
      sheet(['#1', 'Design', 'Guarantee', 'Mean', 'Std. dev.', 'Max', '# spoilt']),
    );
    expect([points.map(({ label }) => label), warnings]).toMatchObject([
      ['#1', 'Design'],
      [{ message: expect.stringMatching(/Guarantee.*Mean.*Std.*Max/) }],
    ]);
    expect(await labelsOf(sheet(['Min', 'Max']))).toEqual(['Min', 'Max']);
  });

  test('of two sections is refused, until one is chosen', async () => {
    const text = sheet(['LP', 'LP', 'HP'], 'Section');
    await expect(sheetOf(text)).rejects.toThrow(/"Section" splits the table into "LP", "HP"/);
    expect(await labelsOf(text, { select: { Section: 'hp' } })).toEqual(['HP']);
  });

  test('with a second header in other units is refused', () =>
    expect(sheetOf(`${sheet([1])}\n${sheet([2]).replace('P2 [bar]', 'P2 [psig]')}`)).rejects.toThrow(
      /Line 3: a new header starts/,
    ));

  test('may be of averages alone, and is labelled by its column of points', async () => {
    expect(await labelsOf(sheet(['Average,a', 'Average,b'], 'Type,Point'))).toEqual(['a', 'b']);
  });

  test('obeys its footnotes, and refuses a bad cell that a log could do without', async () => {
    expect((await sheetOf(`${sheet([1])}\nAll pressures are gauge`)).points[0].values.P1).toBe(40e5 + 101325);
    await expect(sheetOf(sheet([1]).replace('3600', 'x'))).rejects.toThrow(/Row 2: .*not a number\.$/);
  });

  test('has a limit', async () => {
    const numbers = (length) => Array.from({ length }, (_, i) => i + 1);
    expect(await labelsOf(`${sheet(numbers(1000))}\n\n\n`)).toHaveLength(1000);
    await expect(sheetOf(sheet(numbers(1001)))).rejects.toThrow(/more than 1000 rows/);
  });
});
