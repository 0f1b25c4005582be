import { check } from '@realgas/core';
import { logSearch, readTestSheet, scoreFor } from '@realgas/tables/internal';
import type { Gas, Warning } from '@realgas/toolkit';
import { evaluateAcceptance, planAcceptance, type TestReadings } from '@realgas/toolkit/acceptance';
import { derivedGas } from '@realgas/toolkit/internal';
import { openTableFile } from '@realgas/toolkit/table-files';
import { summaryOf } from '../calculations/calculation.js';
import type { Invocation } from '../invocation.js';
import { checkNotAnInput, writeWhole } from '../output-files.js';
import { note, print, printJson, renderTable, type Table, warn } from '../report.js';
import { type CaseFile, readCaseFile } from './case-file.js';
import { conclusionOf, planTables, pointTables, uncertaintyTables, verdictTable } from './tables.js';

async function readSheet(
  flags: Invocation,
  path: string,
  test: CaseFile,
): Promise<{ sheet: TestReadings[]; notes: string[]; warnings: readonly Warning[] }> {
  const { project, atmosphere } = flags;
  const options = {
    ...flags.tableOptions(),
    sheet: flags.text('sheet'),
    job: 'compress' as const,
    map: { ...project.config.map, ...flags.entries('map', 'P1=PT-101:kPa') },
    select: flags.entries('select', 'Stage=2'),
    orifice: test.orifice,
    atmosphere,
  };
  const extras = ['mechanicalLoss', ...(test.casing ? (['casingT', 'ambientT'] as const) : [])] as const;
  const file = await openTableFile(path, options, scoreFor(logSearch(options)));
  try {
    const { points, job, notes, warnings } = await readTestSheet(file.table, options, extras);
    const { flowKind = '', standardConditions } = job;
    const sheet = points.map(({ label, values, analysis }) => {
      const gas = analysis ? derivedGas(project, test.testGas, { analysis }, { model: test.testModel }) : test.testGas;
      if (!gas) throw check.invalid(`Neither the case nor ${path} names the gas of the test.`);
      return { label, gas, values, flowRate: (value: number) => ({ [flowKind]: value, standardConditions }) };
    });
    return { sheet, notes, warnings };
  } finally {
    file.close();
  }
}

function show(
  flags: Invocation,
  test: CaseFile,
  testGas: Gas,
  result: object,
  tables: readonly Table[],
  last: string[] = [],
): void {
  const line = (name: string, gas: Gas) => `${name}: ${summaryOf(gas)}; model: ${gas.model}`;
  const head = [test.title, line('Specified gas', test.specified.gas), line('Test gas', testGas)].join('\n');
  if (flags.isOn('json')) printJson(result);
  else print([head, ...tables.map((table) => renderTable(table, flags.units)), ...last].join('\n\n'));
}

function plan(flags: Invocation, test: CaseFile): void {
  flags.checkAllUsed();
  if (!test.testGas) throw check.invalid('To plan a test, the case needs a gas under "test".');
  const found = planAcceptance(test, { gas: test.testGas, ...test.testInlet });
  show(flags, test, test.testGas, found, planTables(found));
  warn(found.warnings);
}

/** Judges a test by its sheet of points or, without one, plans it. */
export async function acceptance(flags: Invocation): Promise<void> {
  const [casePath, sheetPath] = flags.arguments;
  const test = readCaseFile(flags, casePath);
  if (sheetPath === undefined) return plan(flags, test);
  const report = flags.outputPath('report', '.html', '.htm');
  if (report !== undefined) checkNotAnInput(report, [casePath, sheetPath, flags.project.path]);
  const { sheet, notes, warnings } = await readSheet(flags, sheetPath, test);
  flags.checkAllUsed();
  const judged = evaluateAcceptance(test, sheet);
  const found = { ...judged, warnings: [...warnings, ...judged.warnings] };
  if (report !== undefined) {
    const { reportOf } = await import('./report.js');
    writeWhole(
      report,
      reportOf(
        test,
        { ...found, warnings: [...found.warnings, ...flags.doubts] },
        { gases: sheet.map(({ gas }) => gas), notes },
        flags.units,
      ),
    );
  }
  const verdict = found.verdicts.length > 0 ? [verdictTable(found, flags.units)] : [];
  show(
    flags,
    test,
    sheet[0].gas,
    found,
    [...pointTables(found), ...uncertaintyTables(found), ...verdict],
    [conclusionOf(found)],
  );
  for (const text of notes) note(text);
  warn(found.warnings);
}
