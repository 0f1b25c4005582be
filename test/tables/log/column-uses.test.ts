import fc from 'fast-check';
import { evaluateRows } from 'realgas/tables';
import { expect, test } from 'vitest';

const COLUMNS = [
  { heading: 'Suction pressure [psig]', cell: 500, takenFor: 'P1', unit: 'psig' },
  { heading: 'T1 [degC]', cell: 20, takenFor: 'T1', unit: 'degC' },
  { heading: 'P2 [bar]', cell: 70, takenFor: 'P2', unit: 'bar' },
  { heading: 'T2 [K]', cell: 360, takenFor: 'T2', unit: 'K' },
  { heading: 'C1 [wt%]', cell: 90, takenFor: 'methane', unit: 'mass %' },
  { heading: 'N2 [wt%]', cell: 10, takenFor: 'nitrogen', unit: 'mass %' },
  // It is recognised, but only a comparison with a map reads it.
  { heading: 'speed [rpm]', cell: 9000, takenFor: undefined, unit: undefined },
];

test('in any order, each column is reported as what it is read for', () =>
  fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(COLUMNS, { minLength: COLUMNS.length }), async (columns) => {
      const reports = [];
      const rows = [columns.map(({ heading }) => heading), columns.map(({ cell }) => cell)];
      await evaluateRows(rows, { onColumns: (report) => reports.push(report) });
      expect(reports.at(-1).columns).toMatchObject(
        columns.map(({ cell, ...use }) => ({ ...use, samples: [`${cell}`] })),
      );
    }),
    { seed: 1, numRuns: 25 },
  ));
