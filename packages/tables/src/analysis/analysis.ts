import { attempt, check, RealGasError, type Warning } from '@realgas/core';
import { type Analysis, type Basis, resolveComposition } from '@realgas/fluids';
import {
  type Amount,
  type AmountUnit,
  analysisOf,
  type Blend,
  blend,
  isPlusFraction,
  isTraceUnit,
  joinedByCode,
  parseEntries,
  withPlusSetting,
} from '@realgas/fluids/internal';
import { type Row, transposed } from '../cells.js';
import { keyOf } from '../headings.js';
import { readWhole, type TableContent, type WholeTable } from '../open.js';
import { best, Problems, TABLE_OPTIONS, type TableOptions } from '../table.js';
import { SPACES } from '../text/records.js';
import { nearestUnit } from './amount-cell.js';
import { type AmountsColumn, type Frame, frameOf, isComponentRow } from './columns.js';
import { type LineOptions, type Lines, readLines } from './lines.js';
import { pastedRows } from './pasted.js';
import { LARGEST_MISS, makesWhole, missingWarnings } from './sums.js';

/** Options of {@link readAnalysis}. */
export interface AnalysisOptions extends TableOptions {
  /** Which of several columns of amounts to read: its heading, such as `Winter`, or `#3` for the third of the sheet. */
  readonly column?: string;
  /** `mole` unless the analysis says otherwise. Given here, it overrules the analysis, with a warning. */
  readonly basis?: Basis;
  /** For a plus fraction such as C6+: a split such as `50/30/20`, or a molar mass such as `95 g/mol`. */
  readonly plus?: string;
}

/** An analysis, and how it was read. */
export interface AnalysisReading extends Analysis {
  /** What was used and what was not. Whatever bears on a result is among the `warnings`. */
  readonly notes: readonly string[];
}

/** Two columns hold the same gas, say by mole and by mass, if no fraction differs by more than their rounding. */
const SAME_GAS = 1e-3;
/** So many components are enough to tell an analysis from anything else. */
const TELLING_ROWS = 100;

const scoreOf = (rows: readonly Row[]) =>
  rows.slice(0, 3 * TELLING_ROWS).filter((cells) => isComponentRow(cells.slice(0, TELLING_ROWS))).length;
const acrossOf = (rows: readonly Row[]) => transposed(rows.slice(0, TELLING_ROWS));

const titleOf = ({ index, headings }: AmountsColumn, noun: string) =>
  headings.length > 0 ? check.show(headings.join(' ')) : `${noun} #${index + 1}`;

function columnNamed(wanted: string, columns: readonly AmountsColumn[]): AmountsColumn {
  const key = keyOf(wanted);
  const tests = [
    ({ index }: AmountsColumn) => wanted.trim() === `#${index + 1}`,
    ({ headings }: AmountsColumn) => keyOf(headings.join('')) === key,
    ({ headings }: AmountsColumn) => headings.some((heading) => keyOf(heading) === key),
    ({ headings }: AmountsColumn) =>
      headings.some((heading) => heading.split(/[\s,([]/).some((word) => keyOf(word) === key)),
  ];
  const matches = tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
  const isOneGas = matches.length === 2 && matches[0].unit?.basis !== matches[1].unit?.basis;
  if (matches.length === 1 || isOneGas) return matches.find(({ unit }) => unit?.basis === 'mole') ?? matches[0];
  const listed = (matches.length > 0 ? matches : columns).map(
    (column) => `${check.show(column.headings.join(' '))} (#${column.index + 1})`,
  );
  throw check.invalid(
    `${matches.length > 0 ? 'More than one' : 'No'} column of amounts is headed ${check.show(wanted)}. Choose from ${listed.join(', ')}.`,
  );
}

/** The amounts with the basis that the user gives, or else that which titles and footnotes state. */
function blendOf({ amounts }: Lines, { statedUnits }: Frame, given: Basis | undefined): Blend {
  const bases = new Set(statedUnits.flatMap((unit) => (isTraceUnit(unit) ? [] : (unit.basis ?? []))));
  const own = amounts.filter(({ unit }) => !isTraceUnit(unit)).find(({ unit }) => unit?.basis)?.unit?.basis;
  if (bases.size > 1 && !own && !given)
    throw check.invalid('The text around the amounts speaks of both moles and mass. Give --basis.');
  const stated = nearestUnit(...statedUnits.filter((unit) => !isTraceUnit(unit) && !unit.flow));
  const said = own ?? (bases.size === 1 ? [...bases][0] : undefined);
  const unitOf = ({ unit }: Amount): AmountUnit | undefined =>
    isTraceUnit(unit)
      ? unit
      : given
        ? { ...unit, basis: given }
        : own || !stated?.basis
          ? unit
          : { ...unit, basis: stated.basis };
  const result = blend(
    amounts.map((amount) => ({ ...amount, unit: unitOf(amount) })),
    given ?? said ?? 'mole',
  );
  if (!given || !said || given === said) return result;
  const message = `The analysis says that it is by ${said}, but it is read by ${given}, as was asked.`;
  return { ...result, warnings: [...result.warnings, { code: 'assumed', message }] };
}

function isSameGas(first: Blend, second: Blend): boolean {
  const [a, b] = [first, second].map((one) => analysisOf(one).composition);
  return Object.keys({ ...a, ...b }).every((name) => Math.abs((a[name] ?? 0) - (b[name] ?? 0)) < SAME_GAS);
}

function readSheet(
  rows: readonly Row[],
  frame: Frame,
  table: WholeTable,
  options: AnalysisOptions & LineOptions,
): AnalysisReading {
  const kind = options.noun === 'Line' ? 'column' : 'row';
  const read = (column: AmountsColumn) => ({ column, lines: readLines(rows, frame, column, options) });
  const readings = frame.columns.filter(({ isOther }) => !isOther).map(read);
  const likely = readings.filter(
    ({ column, lines }) => (column.unit && !isTraceUnit(column.unit)) || makesWhole(lines.amounts, LARGEST_MISS),
  );
  const candidates =
    likely.length > 0
      ? likely
      : frame.columns.some(({ index }) => index >= frame.width)
        ? readings.slice(0, 1)
        : readings;
  const problems = new Problems();
  const named =
    options.column === undefined ? undefined : problems.of(() => columnNamed(options.column ?? '', frame.columns));
  if (options.column === undefined && likely.length === 0 && candidates.length !== 1)
    problems.add(
      `It is not clear which ${kind} holds the amounts: ${frame.columns.map((column) => titleOf(column, kind)).join(', ')}. Head it "mol%" or "mass%", or choose one with --column.`,
    );
  problems.throwIfAny(table.name);

  const wanted = options.basis ?? 'mole';
  const { column, lines } = named
    ? read(named)
    : best(
        candidates,
        (one) =>
          Number(one.lines.amounts.length > 0) * 4 +
          2 * Number(makesWhole(one.lines.amounts, LARGEST_MISS)) +
          Number((one.column.unit?.basis ?? wanted) === wanted),
      );
  if (options.plus !== undefined && !lines.amounts.some(({ component }) => isPlusFraction(component.name)))
    lines.problems.add('A split or molar mass is given for a plus fraction, but the analysis has none.');
  const heading = column.headings.at(-1) ?? '';
  if (!column.unit && /(^|[\s([])\p{L}{1,5}\/\p{L}{1,4}\d?($|[\s)\]])/u.test(heading) && !options.basis)
    lines.problems.add(
      `The heading ${check.show(heading)} has a unit that is not known. Write mol%, wt%, ppm or kg/h, or give --basis.`,
    );
  lines.problems.throwIfAny(table.name);
  const mixed = problems.of(() => blendOf(lines, frame, options.basis));
  problems.throwIfAny(table.name);
  const result = mixed as Blend;

  const others = frame.columns.filter((other) => other !== column);
  const rivals = named
    ? []
    : candidates.filter((other) => {
        const gas =
          other.column !== column &&
          other.lines.amounts.length > 0 &&
          attempt(() => blendOf(other.lines, frame, undefined));
        return gas instanceof RealGasError || (gas && !isSameGas(gas, result));
      });
  const shown = (columns: readonly AmountsColumn[]) =>
    columns
      .slice(0, 8)
      .map((other) => titleOf(other, kind))
      .join(', ') + (columns.length > 8 ? ` and ${columns.length - 8} more` : '');
  const choice: Warning[] =
    rivals.length === 0
      ? []
      : [
          {
            code: 'assumed',
            message: `Of several analyses, ${titleOf(column, kind)} is taken, and not ${shown(rivals.map((other) => other.column))}. Choose with --column.`,
          },
        ];
  const byVolume = lines.amounts.some(({ unit }) => unit?.isVolume)
    ? ' A share by volume is taken as one by mole, as in an ideal gas.'
    : '';
  const notes = [
    `${table.name}: ${lines.amounts.length} components by ${result.basis}, from ${titleOf(column, kind)}.${byVolume}`,
    ...(others.length + lines.leftOut.length > 0
      ? [`Not used: ${[shown(others), ...lines.leftOut.map((name) => check.show(name))].filter(Boolean).join(', ')}.`]
      : []),
  ];
  const missing = missingWarnings(result, options.noun === 'Line' ? 'lines' : 'columns', lines.leftOut);
  const warnings = joinedByCode([...choice, ...result.warnings, ...missing, ...lines.warnings]);
  return { ...analysisOf({ mixture: result.mixture, warnings }), notes: [...table.notes, ...notes] };
}

/** A name, or a composition as it is typed: `methane=85, C6+=1, H2S=4 ppm`. */
function readTyped(text: string, { basis, plus }: AnalysisOptions): AnalysisReading {
  const lumps = parseEntries(text)?.filter(({ name }) => isPlusFraction(name)) ?? [];
  if (plus !== undefined && lumps.length === 0)
    throw check.invalid('A split or molar mass is given for a plus fraction, but the gas has none.');
  const settled = lumps.reduce((whole, { name }) => whole.replace(name, () => withPlusSetting(name, plus)), text);
  return { ...analysisOf(resolveComposition(settled, basis)), notes: [] };
}

/**
 * Reads a gas analysis: a lab report, a data sheet or a pasted table, with its components down a column or along a row;
 * or a typed composition. `gas()` takes the result. A refusal lists all that is wrong.
 * @throws `invalid-input`, with every cause, for a sheet that cannot be read; `unknown-fluid` for a name.
 * @example
 * const analysis = readAnalysis('Component,Mol %\nMethane,90\nEthane,9\nC6+,1\nH2S,<0.01');
 * gas(analysis).composition['n-heptane']; // => 0.003
 */
export function readAnalysis(content: TableContent, options: AnalysisOptions = {}): AnalysisReading {
  check.record('the options', options, [...TABLE_OPTIONS, 'column', 'basis', 'plus']);
  if (options.basis !== undefined) check.oneOf('basis', options.basis, ['mole', 'mass']);
  for (const key of ['column', 'plus'] as const) if (options[key] !== undefined) check.text(key, options[key]);
  const table = readWhole(content, { ...options, name: options.name ?? 'The analysis' }, ({ head }) =>
    Math.max(scoreOf(head), scoreOf(acrossOf(head))),
  );
  const { text } = table;
  const isOneLine = text !== undefined && !text.trim().includes('\n');
  if (isOneLine && options.column === undefined && options.name === undefined) return readTyped(text, options);
  const pasted = text === undefined ? [] : pastedRows(text);
  const isPasted =
    table.delimiter === SPACES
      ? scoreOf(pasted) >= scoreOf(acrossOf(table.head))
      : scoreOf(pasted) > Math.max(scoreOf(table.head), scoreOf(acrossOf(table.head)));
  const isAcross = !isPasted && scoreOf(acrossOf(table.head)) > scoreOf(table.head);
  const rows = isPasted ? pasted : isAcross ? transposed(table.head) : table.head;
  const frame = frameOf(rows);
  const sheet =
    frame &&
    attempt(() =>
      readSheet(rows, frame, table, { ...options, delimiter: table.delimiter, noun: isAcross ? 'Column' : 'Line' }),
    );
  // Text that reads as typed entries is that, unless it is as good a table: a name may hold a comma or end in `=`.
  const isDoubtful =
    !sheet || sheet instanceof RealGasError || isPasted || sheet.warnings.some(({ code }) => code === 'left-out');
  const isTyped = text !== undefined && (isDoubtful || /=.*=|:.*:/.test(text)) && options.column === undefined;
  const typed = isTyped ? attempt(() => readTyped(text, options)) : undefined;
  const outcome = typed && !(typed instanceof RealGasError) ? typed : sheet;
  if (outcome instanceof RealGasError) throw outcome;
  if (outcome) return outcome;
  if (typed instanceof RealGasError && typed.code === 'unknown-fluid' && /[=:]/.test(text ?? '')) throw typed;
  throw check.invalid(
    `${table.name}: No row has a fluid and its amount. An analysis has two columns, such as "methane, 85".`,
  );
}
