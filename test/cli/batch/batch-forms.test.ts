// Files as people save them give the result of a clean one.
import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { fails, scratchFolder, succeeds } from '../../support/command.js';

const { write } = scratchFolder();

// The first row of a real plant log, whose polytropic efficiency by GERG-2008 is 0.766441, and a colder one.
const HEADER = ['time', 'P1 [kPa]', 'T1 [°C]', 'P2 [kPa]', 'T2 [°C]', 'note'];
const ROWS = [
  ['2021-04-15 10:00:00', '3779.688', '8.200002', '8428.0', '81.65984', 'Müller'],
  ['2021-04-15 10:00:01', '3779.5', '-3.5', '8427.9', '70', '007'],
];
const GAS = '--gas methane=90,ethane=6,propane=2,N2=1,CO2=1';

const table = (rows, delimiter = ',', end = '\n') => rows.map((cells) => cells.join(delimiter) + end).join('');
const numbers = (change) => ROWS.map((cells) => cells.map((cell, i) => (i > 0 && i < 5 ? change(cell) : cell)));
const grouped = (group, mark) => numbers((cell) => cell.replace('.', mark).replace(/^(\d)(\d{3})/, `$1${group}$2`));
const headed = (...headings) => table([['time', ...headings, 'note'], ...ROWS]);
const CLEAN = table([HEADER, ...ROWS]);

const rowsOf = (content, options = '', gas = GAS) =>
  succeeds(`batch ${write('in.dat', content)} ${gas} --format jsonl${options}`)
    .trim()
    .split('\n')
    .map(JSON.parse);
const essence = (row) => [
  row.status,
  row.polytropicEfficiency,
  row['work [J/kg]'],
  ...Object.values(row).filter((cell) => /^(2021|Müller|007)/.test(cell)),
];
const expected = rowsOf(CLEAN).map(essence);

test('the clean file has the known result', () => {
  expect(expected[0]).toEqual(['ok', expect.closeTo(0.766441, 6), expect.any(Number), '2021-04-15 10:00:00', 'Müller']);
});

test.each([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['UTF-16', Buffer.from(`\uFEFF${table([HEADER, ...ROWS], '\t', '\r\n')}`, 'utf16le')],
  ['UTF-16, big-endian with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['Windows line ends', table([HEADER, ...ROWS], ',', '\r\n')],
  ['old Mac line ends', table([HEADER, ...ROWS], ',', '\r')],
  ['mixed line ends and none at the end', CLEAN.replace('\n', '\r\n').trimEnd()],
  ['semicolons and decimal commas', table([HEADER, ...grouped('', ',')], ';')],
  ['points between thousands', table([HEADER, ...grouped('.', ',')], ';')],
  ['spaces between thousands', table([HEADER, ...grouped('\u00a0', ',')], ';')],
  [
    'quoted commas between thousands',
    table([HEADER, ...grouped(',', '.').map((cells) => cells.map((cell) => `"${cell}"`))]),
  ],
  ['a line that names the separator', `sep=;\n${table([HEADER, ...ROWS], ';')}`],
  ['spaces around cells', table([HEADER, ...numbers((cell) => ` ${cell} `)])],
  ['title rows', `Compressor K-101, stage 1\nExported: 2021-04-15\n\n${CLEAN}`],
  ['empty rows', CLEAN.replaceAll('\n', '\n,,,,,\n\n')],
  ['empty columns', table([HEADER, ...ROWS].map((cells) => ['', ...cells.toSpliced(2, 0, ''), '', '']))],
  [
    'a row of units',
    table([['time', 'P1', 'T1', 'P2', 'T2', 'note'], ['', 'kPa', 'deg C', '[kPa]', '(°C)', ''], ...ROWS]),
  ],
  ['any letter case and spacing', headed(' p1  [ KPA ] ', 't1 [DEGC]', 'P 2[kpa]', 'T_2 [deg C]')],
  ['units in parentheses or after the name', headed('P1 (kPa(a))', 'T1 (°C)', 'P2_kPa', 'T2 in degC')],
  [
    'names in words',
    headed('Suction pressure [kPa]', 'Suction temperature [C]', 'Discharge Pressure [kPa]', 'Outlet temp [C]'),
  ],
])('%s', (_, content) => expect(rowsOf(content).map(essence)).toEqual(expected));

test('another code page, by name', () => {
  const bytes = Buffer.from(CLEAN.replace('007', '\xd1\xf2\xe2\xee\xeb'), 'latin1');
  expect(rowsOf(bytes, ' --encoding windows-1251')[1].note).toBe('Ствол');
});

test.each([
  ['UTF-8 under English prose', 'utf8', 'The pressures and the temperatures of the station are at 15 °C', 0],
  ['Windows-1252', 'latin1', 'Kårstø \x96 test', 0, 'Kårstø – test'],
  ['UTF-8 after much ASCII', 'utf8', 'Kårstø', 7e4],
  ['Windows-1252 after much ASCII', 'latin1', 'Kårstø', 7e4],
])('a remark in %s is passed on as it was written', (_, encoding, written, blanks, note = written) => {
  const text = `P [bar],T [K],note\n1,300,a\n${'\n'.repeat(blanks)}1,300,${written}\n`;
  expect(rowsOf(Buffer.from(text, encoding))[1].note).toBe(note);
});

test('a workbook, with a cover sheet, a title, dates and numbers as text', async () => {
  const typed = ROWS.map(([time, ...cells], row) => [
    { value: new Date(`${time.replace(' ', 'T')}Z`), format: 'yyyy-mm-dd hh:mm:ss' },
    ...cells.map((cell, i) => (i < 4 && row === 0 ? Number(cell) : cell)),
  ]);
  const sheets = [
    { sheet: 'Cover', data: [['Report']] },
    { sheet: 'Log', data: [['K-101'], HEADER, ...typed] },
  ];
  expect(rowsOf(await writeWorkbook(sheets).toBuffer()).map(essence)).toEqual(expected);
});

test('standard input', () => {
  expect(essence(JSON.parse(succeeds(`batch ${GAS} --format jsonl`, { input: CLEAN }).split('\n')[0]))).toEqual(
    expected[0],
  );
});

describe('tags', () => {
  const tagged = headed('PI:1', 'TI-1', 'PI-2', 'TI-2 [degC]');
  const map = { P1: 'PI:1:kPa', T1: 'ti-1:degC', P2: '#4:kPa', T2: 'TI-2' };
  test('are mapped by flags', () => {
    expect(
      rowsOf(
        tagged,
        Object.entries(map)
          .map((entry) => ` --map ${entry.join('=')}`)
          .join(''),
      ).map(essence),
    ).toEqual(expected);
  });
  test('or by the config', () => {
    expect(rowsOf(tagged, ` --config ${write('map.json', JSON.stringify({ version: 1, map }))}`).map(essence)).toEqual(
      expected,
    );
  });
});

describe('an analysis sheet', () => {
  test.each([
    [
      'with a title and a total',
      'Sample 12\n\nComponent;Mol %\nMethane (C1);90,000\nC2;6,000\nC3;2,000\nN2;1,000\nCO2;1,000\nTotal;100,000\n',
    ],
    [
      'with the amounts first and other columns',
      'mol%,name,g/mol\n90,CH4,16\n6,ethane,30\n2,propane,44\n1,N2,28\n1,CO2,44\n,H2S,34\n',
    ],
  ])('%s', (_, sheet) => expect(rowsOf(CLEAN, '', `--gas ${write('gas.csv', sheet)}`).map(essence)).toEqual(expected));

  test.each([
    ['name,mol%\nmethane,n/a\nethane,6\n', /Line 2/],
    ['name,mol%\nmethane,\nethane,6\n', /Line 2/],
    ['name,mol%\nmetane,94\nethane,6\n', /Did you mean methane/],
    ['name,mol%\nmethane,93,5\nethane,6,5\n', /Line 2/],
  ])('never loses a component: %j', (sheet, message) =>
    fails(`fluids --gas ${write('gas.csv', sheet)} --save`, message),
  );
});

describe('what is ambiguous names the option that settles it', () => {
  const refused = (content, message) => fails(`batch ${write('in.dat', content)} --gas CO2`, message);
  test('1,234', () => {
    const content = 'P [kPa];T [K]\n1,234;300\n';
    refused(content, /"1,234" is ambiguous.*--decimal/);
    expect(['comma', 'point'].map((mark) => rowsOf(content, ` --decimal ${mark}`, '--gas CO2')[0]['P [kPa]'])).toEqual([
      1.234, 1234,
    ]);
  });
  test('no unit', () => refused('P,T [K]\n1,300\n', /"P" has no unit.*--map/));
  test('a wrong unit', () => refused('P [bra],T [K]\n1,300\n', /"bra" is not a unit of pressure.*--map/));
  test('two candidates', () => refused('P [bar],Pressure [kPa],T [K]\n1,100,300\n', /could each be P.*--map/));
  test('unknown headings', () => refused('a,b\n1,2\n', /"a", "b".*--map/));
  test('an unknown component', () =>
    fails(
      `batch ${write('in.dat', 'P [bar],T [K],C1 [mol%],Mercaptan [mol%]\n1,300,99,1\n')}`,
      /Unknown fluid "Mercaptan"/,
    ));
});
