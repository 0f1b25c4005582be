import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { RealGasError } from 'realgas';
import { readCurves } from 'realgas/tables';
import { expect, test } from 'vitest';

const RPM = Math.PI / 30;
const units = { flow: 'm3/h', head: 'kJ/kg' };
const LINES = [
  { angularSpeed: 9000 * RPM, volumeFlow: [1, 1.5], polytropicHead: [90.5e3, 70e3], polytropicEfficiency: [0.8, 0.75] },
  { angularSpeed: 10500 * RPM, volumeFlow: [1.2, 2], polytropicHead: [120e3, 95e3], polytropicEfficiency: [0.79, 0.7] },
];
const HEAD = 'x,10500\n7200,95\n4320,120\n\nx,9000\n3600,90.5\n5400,70\n';
const EFFICIENCY = 'x,9000\n3600,0.8\n5400,0.75\nx,10500\n4320,0.79\n7200,0.7';
const HEADER = 'speed [rpm],flow [m3/h],head [kJ/kg],efficiency [%]';
const ROWS = '9000,3600,90.5,80\n9000,5400,70,75\n10500,4320,120,79\n10500,7200,95,70';

function workbookOf(sheets) {
  const cell = (text) =>
    /^[\d.]+$/.test(text) ? `<c><v>${text}</v></c>` : `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = (csv) => csv.split('\n').map((line) => `<row>${line.split(',').map(cell).join('')}</row>`);
  const names = Object.keys(sheets);
  const each = (tag) => names.map(tag).join('');
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${each((name, i) => `<sheet name="${name}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Type="/worksheet" Target="worksheets/${i}.xml"/>`)}</Relationships>`,
  };
  for (const [i, name] of names.entries())
    parts[`xl/worksheets/${i}.xml`] = `<worksheet><sheetData>${rows(sheets[name]).join('')}</sheetData></worksheet>`;
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

test.each([
  ['Engauge', { head: HEAD, efficiency: EFFICIENCY }, { units }],
  [
    'Engauge with decimal commas',
    { head: HEAD.replace('90.5', '"90,5"'), efficiency: EFFICIENCY.replace(/0\.(\d+)/g, '"0,$1"') },
    { units },
  ],
  [
    'Engauge with all curves on each line',
    { head: 'x,9000,10500\n3600,90.5,\n4320,,120\n5400,70,\n7200,,95', efficiency: EFFICIENCY },
    { units },
  ],
  [
    'WebPlotDigitizer',
    { head: '9000 rpm,,N = 10500,\nX,Y,X,Y\n5400,70,4320,120\n3600,90.5,7200,95\n,,7200,95', efficiency: EFFICIENCY },
    { units },
  ],
  [
    'WebPlotDigitizer without names',
    { head: '3600,90.5,4320,120\n5400,70,7200,95', efficiency: EFFICIENCY },
    { units, speeds: [9000 * RPM, 10500 * RPM] },
  ],
  [
    'speeds as a spreadsheet writes them',
    { head: HEAD.replace('10500', '1.0500E+04').replace('9000', '9\u00a0000'), efficiency: EFFICIENCY },
    { units },
  ],
  [
    'Engauge as pasted, with wide digits and a total',
    { head: `\`\`\`\n${HEAD.replace('9000', '９０００')}Total,375.5\n\`\`\``, efficiency: EFFICIENCY },
    { units },
  ],
  ['a table', `Compressor K-1\n\n${HEADER}\n${ROWS}`, {}],
  ['a table with blanks for the same speed', `${HEADER}\n${ROWS.replace(/\n9000/, '\n')}`, {}],
  ['a table with semicolons', `${HEADER}\n${ROWS}`.replaceAll(',', ';').replace('.', ','), {}],
  [
    'a table with speeds in per cent',
    `${HEADER.replace('rpm', '%')}\n${ROWS.replaceAll('9000', '90').replaceAll('10500', '105')}`,
    { fullSpeed: 1e4 * RPM },
  ],
  [
    'a table with its units in a comment',
    `SPEED,  RATE,  HEAD,  EFFICIENCY\r\n# [rpm], [m3/h], [kJ/kg], [%]\r\n${ROWS}\n# end`,
    {},
  ],
  ["NeqSim's table", `speed;flow;head;polyEff\n${ROWS.replaceAll(',', ';')}`, {}],
  [
    'a workbook with a sheet for each curve',
    workbookOf({ Notes: 'Made in May', Head: HEAD.trim(), Efficiency: EFFICIENCY }),
    { units },
  ],
  [
    'a workbook with a sheet for each speed',
    workbookOf({
      '9000 rpm': 'flow,head,efficiency\n3600,90.5,0.8\n5400,70,0.75',
      '10500 rpm': 'flow,head,efficiency\n4320,120,0.79\n7200,95,0.7',
    }),
    { units },
  ],
])('reads %s', (_, content, options) => expect(readCurves(content, options).lines).toBeWholly(LINES, 1e-12));

test.each([
  [
    'flow [t/h],P2 [barg],T2 [degC]\n36,9,120\n72,8,110',
    { massFlow: [10, 20], dischargePressure: [1001325, 901325], dischargeTemperature: [393.15, 383.15] },
  ],
  [
    'flow [m3/s],head [m],shaft power [kW],mechanical loss [kW]\n1,1000,50,2\n2,900,90,2',
    { volumeFlow: [1, 2], polytropicHead: [9806.65, 8825.985], shaftPower: [5e4, 9e4], mechanicalLoss: 2e3 },
  ],
])('reads one speed of other curves: %#', (table, line) =>
  expect(readCurves(table, { speeds: [900] }).lines).toBeWholly([{ angularSpeed: 900, ...line }], 1e-12),
);

test('keeps the flows that both curves cover, and says what is left out', () => {
  const { lines, warnings } = readCurves({ head: HEAD, efficiency: 'x,9000\n3960,80\n4500,80\n6000,80' }, { units });
  expect(lines).toBeWholly(
    [
      {
        ...LINES[0],
        volumeFlow: [1.1, 1.25, 1.5],
        polytropicHead: [86.4e3, 80.25e3, 70e3],
        polytropicEfficiency: [0.8, 0.8, 0.8],
      },
    ],
    1e-12,
  );
  expect(warnings.map(({ message }) => message).join('\n')).toMatch(
    /per cent.*surge end in by 10 %.*choke end in by 10 %.*10500 rpm is left out/s,
  );
});

test.each([
  [{ head: HEAD, efficiency: EFFICIENCY }, {}, /unit of flow is not stated/],
  [{ head: HEAD, efficiency: EFFICIENCY }, { units: { ...units, head: 'bar' } }, /"bar" is not a unit of head/],
  [{ head: HEAD, efficiency: EFFICIENCY.replace('0.75', '1.05') }, { units }, /Line 3.*an efficiency above 1/],
  [{ head: HEAD.replace('70', 'n/a'), efficiency: EFFICIENCY }, { units }, /Line 7.*not a number/],
  [{ head: HEAD }, { units }, /There is only polytropicHead/],
  [{ head: HEAD, efficiency: 'x,9000\n1,0.8\n1.5,0.75' }, { units }, /no flows in common/],
  [{ head: '3600,90\n5400,70', efficiency: EFFICIENCY }, { units }, /names no speed/],
  [{ heat: HEAD }, { units }, /"heat" is no curve/],
  [HEAD, { units }, /does not say what its curves are/],
  [`${HEADER}\n${ROWS}`, { units: { flow: 'kg/h' } }, /is in m3\/h, but the unit of flow is given as kg\/h/],
  [`${HEADER.replace('rpm', '%')}\n${ROWS}`, {}, /in per cent. Give the full speed/],
  ['a,b\nc,d', {}, /has no curves/],
])('names the fault %#', (content, options, pattern) =>
  expect(() => readCurves(content, options)).toRefuse('invalid-input', pattern),
);

test('a damaged file gives positive numbers or a refusal', () =>
  fc.assert(
    fc.property(
      fc.boolean(),
      fc.nat(120),
      fc.nat(6),
      fc.constantFrom('', ',', '\n', '"', 'x', '-', '1e999', ';'),
      (isTable, at, length, junk) => {
        const damaged = (text) => text.slice(0, at % text.length) + junk + text.slice((at % text.length) + length);
        const content = isTable ? damaged(`${HEADER}\n${ROWS}`) : { head: damaged(HEAD), efficiency: EFFICIENCY };
        let numbers = [];
        try {
          numbers = readCurves(content, { units }).lines.flatMap(Object.values).flat();
        } catch (error) {
          expect(error).toBeInstanceOf(RealGasError);
        }
        expect(numbers.filter((value) => !(value > 0 && value < Infinity))).toEqual([]);
      },
    ),
    { numRuns: 500 },
  ));
