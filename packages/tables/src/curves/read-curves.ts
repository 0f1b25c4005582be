import type { LineInput } from '@realgas/compressor';
import { CURVES, type CurveName } from '@realgas/compressor/internal';
import { attempt, check, RealGasError, type Warning } from '@realgas/core';
import { readWhole, sheetNamesOf, type TableContent, type WholeTable } from '../open.js';
import { Problems, type Score, TABLE_OPTIONS } from '../table.js';
import { digitisedCurves, shareOfPoints } from './digitised.js';
import { headedCurves, headerOf } from './headed.js';
import { joined } from './join.js';
import { curveNamedIn, isCurve, roleOf, UNIT_KINDS } from './kinds.js';
import type { RawCurve } from './raw-curve.js';
import { type Curve, type CurveOptions, CurveReader } from './values.js';

/** A file for each curve. `head` and `efficiency` are the polytropic ones. */
export type CurveFiles = {
  readonly [name in
    | Exclude<keyof LineInput, 'angularSpeed' | 'mechanicalLoss' | `${string}Flow` | 'standardConditions'>
    | 'head'
    | 'efficiency']?: TableContent;
};

/** Speed lines in SI, to be spread into the argument of `compressorMap`. */
export interface Curves {
  readonly lines: readonly LineInput[];
  /** What was assumed or left out. */
  readonly warnings: readonly Warning[];
  /** How the files were read. */
  readonly notes: readonly string[];
}

export interface CurveSource {
  readonly content: TableContent;
  readonly name: string;
  /** Of a digitiser's file; by default the one in its name. */
  readonly curve?: CurveName;
}

const SCORE_OF_A_HEADER = 10;
const score: Score = ({ head }) => (headerOf(head, {}) ? SCORE_OF_A_HEADER : 0) + shareOfPoints(head);

/** The file, or each visible sheet of a workbook. */
function tablesOf({ content, name }: CurveSource, options: CurveOptions): (WholeTable & { sheet?: string })[] {
  const sheets = options.sheet === undefined ? sheetNamesOf(content) : [];
  if (sheets.length < 2)
    return [{ ...readWhole(content, { ...options, name }, score), sheet: options.sheet ?? sheets[0] }];
  return sheets.flatMap((sheet) => {
    const table = attempt(() => readWhole(content, { ...options, name, sheet }, score));
    if (!(table instanceof RealGasError)) return { ...table, name: `${name}, sheet "${sheet}"`, sheet };
    if (table.message.endsWith('is empty.')) return [];
    throw table;
  });
}

function curvesOf(source: CurveSource, options: CurveOptions, warnings: Warning[], notes: string[]): Curve[] {
  const tables = tablesOf(source, options);
  const curves = tables.flatMap(({ head, name, delimiter, sheet = '', notes: own }) => {
    const problems = new Problems();
    const named = curveNamedIn(sheet) ?? (tables.length > 1 ? undefined : (source.curve ?? curveNamedIn(source.name)));
    const headed =
      problems.of(() =>
        headedCurves(head, { atmosphere: options.atmosphere }, options.units !== undefined, warnings),
      ) ?? [];
    // A workbook may have a sheet for each speed.
    const raw: RawCurve[] =
      headed.length > 0 ? headed.map((curve) => ({ ...curve, speed: curve.speed || sheet })) : digitisedCurves(head);
    if (headed.length === 0 && raw.length > 0 && !named && tables.length === 1)
      problems.add(
        'It does not say what its curves are. Put head, efficiency or power in its name, or give it as head=FILE.',
      );
    const reader = new CurveReader(raw, delimiter, options, problems, warnings);
    const found = raw.flatMap((one) => {
      const curve = one.curve ?? named;
      return (curve && problems.of(() => reader.read(one, curve))) ?? [];
    });
    problems.throwIfAny(name);
    notes.push(...own, ...(found.length === 0 ? [`${name} has no curves, and is not used.`] : []));
    return found;
  });
  if (curves.length > 0) return curves;
  throw check.invalid(
    `${source.name} has no curves. Give a table with the columns speed, flow, head and efficiency, or an export of Engauge or WebPlotDigitizer.`,
  );
}

export function readCurveSources(sources: readonly CurveSource[], options: CurveOptions): Curves {
  const fields = check.record('the options', options, [...TABLE_OPTIONS, 'units', 'speeds', 'fullSpeed', 'atmosphere']);
  for (const [group, symbol] of Object.entries(check.record('the units', fields.units ?? {}, Object.keys(UNIT_KINDS))))
    check.text(`The unit of ${group}`, symbol ?? '-');
  for (const speed of [...check.list('speeds', fields.speeds ?? [], 0), fields.fullSpeed ?? 1])
    check.positive('A speed', speed);
  const [warnings, notes]: [Warning[], string[]] = [[], []];
  const lines = joined(
    sources.flatMap((source) => curvesOf(source, options, warnings, notes)),
    warnings,
    notes,
  );
  return { lines, warnings: [...new Map(warnings.map((warning) => [warning.message, warning])).values()], notes };
}

/** The curve that a word such as `head` stands for. */
export function curveCalled(name: string): CurveName {
  const role = roleOf(name);
  if (isCurve(role)) return role;
  throw check.invalid(
    `${check.show(name)} is no curve. The curves are: head, efficiency, ${Object.keys(CURVES).join(', ')}.`,
  );
}

/**
 * Reads a compressor's curves: a table of speed, flow, head and efficiency, a workbook, or a file for each curve from
 * Engauge or WebPlotDigitizer.
 * @throws `invalid-input`, with the line, for a missing unit or speed, a cell that is no number, or an efficiency above 1.
 * @example
 * const files = { head: 'x,9000\n4000,90\n6000,70', efficiency: 'x,9000\n4000,0.8\n5000,0.82\n6000,0.75' };
 * const curves = readCurves(files, { units: { flow: 'm3/h', head: 'kJ/kg' } });
 * compressorMap({ gas: gas('methane'), inlet: { P: 40e5, T: 300 }, ...curves }).lines[0].polytropicHead[1]; // => 80000
 */
export function readCurves(content: TableContent | CurveFiles, options: CurveOptions = {}): Curves {
  const isOne =
    typeof content === 'string' ||
    Array.isArray(content) ||
    content instanceof ArrayBuffer ||
    ArrayBuffer.isView(content);
  const { name } = check.record('the options', options) as CurveOptions;
  if (isOne) return readCurveSources([{ content: content as TableContent, name: name ?? 'The table' }], options);
  const files = Object.entries(check.record('The curves', content)).filter(([, file]) => file !== undefined);
  check.list('The curves', files);
  return readCurveSources(
    files.map(([key, file]) => ({
      content: file as TableContent,
      name: `The file of ${key}`,
      curve: curveCalled(key),
    })),
    options,
  );
}
