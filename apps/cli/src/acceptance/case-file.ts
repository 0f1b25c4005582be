import { dirname, resolve } from 'node:path';
import { check } from '@realgas/core';
import type { Basis, Composition, ConversionOptions, Gas, Kind } from '@realgas/toolkit';
import { type AcceptanceCase, type Band, GUARANTEES, READINGS } from '@realgas/toolkit/acceptance';
import { inFile, isSheetName } from '@realgas/toolkit/internal';
import { readGasFile, readJson } from '@realgas/toolkit/json-files';
import { ACCEPTANCE_CASE, checkedFile } from '@realgas/toolkit/stored-formats';
import { readAnalysisFile } from '@realgas/toolkit/table-files';
import { knownKeys } from '@realgas/units/internal';
import { orificeOf } from '../calculations/orifice.js';
import { flowRateOf, inletIn, quantitiesIn, standardConditionsOf } from '../calculations/quantities.js';
import type { Invocation } from '../invocation.js';

export interface CaseFile extends AcceptanceCase {
  readonly title: string;
  /** Of the test, where its sheet has no gas. */
  readonly testGas: Gas | undefined;
  readonly testModel: string | undefined;
  /** What is fixed of the test's inlet, for planning it. */
  readonly testInlet: { readonly P?: number; readonly T?: number };
}

const FORMAT = 'realgas-acceptance';
const INLET = { P: 'pressure', T: 'temperature' } as const;
const GUARANTEE_KINDS = Object.fromEntries(Object.entries(GUARANTEES).map(([name, [, kind]]) => [name, kind]));

function percentage(flags: Invocation, name: string, value: unknown): number {
  if (typeof value !== 'string' || !value.includes('%'))
    throw check.invalid(`Give ${name} as a percentage, such as "1 %".`);
  return check.fraction(name, flags.parse(name, value, 'fraction'));
}

/** Reads `0.25 %`, `0.2 K`, and for the gas `0.05 mol%`. */
function bandOf(flags: Invocation, name: string, value: unknown): Band {
  const label = `the uncertainty of ${name}`;
  const text = check.text(label, value);
  const kind: Kind | undefined = READINGS[name as keyof typeof READINGS];
  if (name === 'gas' && /mol/i.test(text)) return { absolute: percentage(flags, label, text.replace(/mol\s*/i, '')) };
  if (kind === 'temperatureDifference' && text.includes('%'))
    throw check.invalid(`Give ${label} in kelvin, such as "0.2 K".`);
  if (!kind || text.includes('%')) return { relative: percentage(flags, label, text) };
  if (!/\p{L}\S*$/u.test(text)) throw check.invalid(`Give ${label} a unit, or as a percentage.`);
  return { absolute: check.nonNegative(label, flags.parse(label, text, kind)) };
}

function readCase(flags: Invocation, path: string, content: unknown): CaseFile {
  const { project } = flags;
  const { format } = check.record('The case', content);
  if (format !== FORMAT)
    throw check.invalid(`The case of a test has "format": "${FORMAT}", not ${check.show(format)}.`);
  const fields = checkedFile(ACCEPTANCE_CASE, 'the case', content);
  const gasOf = ({ gas, basis, model }: { gas?: Composition; basis?: Basis; model?: string }) => {
    const file = typeof gas === 'string' ? resolve(dirname(path), gas) : '';
    const options = { basis };
    const substance = isSheetName(file)
      ? readAnalysisFile(file, options)
      : /\.json$/i.test(file)
        ? readGasFile(file, project.plugins)
        : gas;
    return project.gas(substance, { ...options, model });
  };
  const { specified, test } = fields;
  const standard = standardConditionsOf(flags, 'standard', specified.standard);
  const guarantee = quantitiesIn(flags, 'the guarantee', fields.guarantee, GUARANTEE_KINDS);
  for (const [name, value] of Object.entries(guarantee))
    (name.endsWith('Efficiency') ? check.efficiency : check.positive)(`The guaranteed ${name}`, value);
  if (Object.keys(guarantee).length === 0)
    throw check.invalid(`The guarantee needs one or more of ${Object.keys(GUARANTEES).join(', ')}.`);
  const casing =
    test?.casing === undefined
      ? undefined
      : quantitiesIn(flags, 'the casing', test.casing, { area: 'area', coefficient: 'heatTransfer' });
  const mapped = <T>(given: Readonly<Record<string, unknown>>, read: (name: string, value: unknown) => T) =>
    Object.fromEntries(Object.entries(given).map(([name, value]) => [name, read(name, value)]));
  return {
    title: fields.title ?? 'Compressor performance test',
    impeller: quantitiesIn(flags, 'the machine', fields.machine, {
      diameter: 'length',
      width: 'length',
      roughness: 'length',
    }),
    options: { method: fields.method, reynolds: fields.reynolds } as ConversionOptions,
    specified: {
      gas: gasOf(specified),
      inlet: inletIn(flags, 'the specified inlet', specified.inlet),
      angularSpeed: flags.parse('speed', specified.speed, 'angularSpeed'),
      flow: flowRateOf(flags, 'flow', specified.flow, standard),
    },
    guarantee,
    tolerance: mapped(knownKeys('the tolerance', fields.tolerance ?? {}, Object.keys(guarantee)), (name, value) =>
      percentage(flags, `the tolerance of ${name}`, value),
    ),
    orifice: orificeOf(flags, 'orifice', test?.orifice),
    casing: casing && { ...casing, area: check.positive("The casing's area", casing.area) },
    uncertainty: mapped(
      knownKeys('the uncertainty', fields.uncertainty ?? {}, [...Object.keys(READINGS), 'gas']),
      (name, value) => bandOf(flags, name, value),
    ),
    testGas: test?.gas === undefined ? undefined : gasOf(test),
    testModel: test?.model,
    testInlet: quantitiesIn(flags, 'the test inlet', test?.inlet, INLET),
  };
}

export function readCaseFile(flags: Invocation, path: string): CaseFile {
  const content = readJson(path);
  return inFile(path, () => readCase(flags, path, content));
}
