import { attempt, check, RealGasError, type Warning } from '@realgas/core';
import type { Basis } from '@realgas/fluids';
import { type AmountUnit, joinedByCode } from '@realgas/fluids/internal';
import type { Unit } from '@realgas/units';
import { FLOW_KINDS } from '@realgas/units/internal';
import { looksLikeAmount } from '../analysis/amount-cell.js';
import { isBlank, isBlankRow, type Row, textOf } from '../cells.js';
import { type DecimalMark, decimalMarkFor, decimalMarkOf, isNumeric, partsOf } from '../numbers.js';
import { Problems, type Table } from '../table.js';
import type { QuantityColumn } from './columns.js';
import { checkUnitIsAgreed, titleDoubts } from './contradictions.js';
import { type GasColumnOptions, type GasColumns, gasColumns } from './gas-columns.js';
import { type Column, findHeader, type Header, type HeaderOptions } from './header.js';
import { chooseJob, type JobName, type QuantityName } from './quantities.js';

/** A column of numbers that the job reads. */
export interface NumberColumn {
  readonly index: number;
  readonly heading: string;
  readonly mark: DecimalMark | undefined;
}

/** Where everything is in a table. It is plain data, to be sent to the workers. */
export interface Layout {
  readonly job: JobName;
  /** Of the input columns, with their units. */
  readonly headings: readonly string[];
  /** Rows before the data. */
  readonly skip: number;
  readonly quantities: readonly (NumberColumn & { readonly name: QuantityName; readonly unit: Unit })[];
  readonly amounts: readonly (NumberColumn & { readonly component: string; readonly unit: AmountUnit | undefined })[];
  /** The column that names the gas of each row. */
  readonly gasNames: number | undefined;
  readonly basis: Basis | undefined;
  /** The columns that are only passed through, and those of them that hold numbers. */
  readonly unused: readonly string[];
  readonly unusedNumbers: readonly string[];
  /** The columns with decimal commas; `isSure` where a point in them groups thousands. */
  readonly commas: readonly { readonly index: number; readonly isSure: boolean }[];
  /** What holds for every row. */
  readonly warnings: readonly Warning[];
  readonly notes: readonly string[];
}

export interface LayoutOptions extends HeaderOptions, GasColumnOptions {
  readonly decimal: DecimalMark | undefined;
  /** False when one gas is given for all rows. */
  readonly readsGas: boolean;
  /** Whether there are maps to compare with, and an orifice whose differential stands for the flow. */
  readonly hasMaps?: boolean;
  readonly hasOrifice?: boolean;
  /** Also read, where there is a column. */
  readonly extras?: readonly QuantityName[];
}

const NO_GAS_COLUMNS: GasColumns = { amounts: [], names: undefined, basis: undefined, warnings: [] };

/** Of several candidates, one with a unit is taken, an absolute pressure, and the flow that needs the least converting. */
function onlyColumn(name: QuantityName, found: readonly QuantityColumn[]): QuantityColumn {
  const narrowed = (some: readonly QuantityColumn[], test: (one: QuantityColumn) => boolean) =>
    some.some(test) ? some.filter(test) : some;
  let candidates = narrowed(found, ({ isSure }) => isSure);
  if (name === 'P') candidates = narrowed(candidates, ({ column }) => /absolute/i.test(column.name));
  if (name === 'flow') candidates = narrowed(candidates, ({ column }) => /^\s*flow\s*([[(]|$)/i.test(column.name));
  if (name === 'flow' && candidates[0].isSure)
    for (const kind of FLOW_KINDS) candidates = narrowed(candidates, (one) => one.unit(undefined).unit.kind === kind);
  if (candidates.length === 1) return candidates[0];
  const names = candidates.map(({ column }) => `${check.show(column.name)} (#${column.index + 1})`).join(' and ');
  throw check.invalid(
    `${names} could each be ${name}. Choose one, such as with --map "${name}=#${candidates[0].column.index + 1}".`,
  );
}

/** The column and the unit of each quantity. A flow that cannot be read costs only the power, unless the user named it. */
function columnsFor(
  names: readonly QuantityName[],
  header: Header,
  data: readonly Row[],
  options: LayoutOptions,
  problems: Problems,
) {
  const omissions: string[] = [];
  const used = names.flatMap((name) => {
    const read = () => {
      const one = onlyColumn(name, header.quantities.get(name) ?? []);
      const written = data
        .map((cells) => partsOf(cells[one.column.index] ?? ''))
        .find(({ number }) => isNumeric(number));
      const reading = one.unit(written?.unit || undefined);
      const isGiven = options.mapping.quantities.get(name)?.includes(':') ?? false;
      if (!isGiven) checkUnitIsAgreed(name, one.column, reading.unit, options);
      return { name, column: one.column, usesGroup: one.usesGroup, isGiven, ...reading };
    };
    if (!header.quantities.has(name)) return [];
    const found =
      name === 'flow' && !options.mapping.quantities.has(name) && !options.hasMaps ? attempt(read) : problems.of(read);
    if (found instanceof RealGasError) omissions.push(`There is no mass flow or power. ${found.message}`);
    return found instanceof RealGasError ? [] : (found ?? []);
  });
  return { used, omissions };
}

/** The job's quantities, with the differential of an orifice for the flow, and the speed that a map needs. */
function machineQuantities(
  job: JobName,
  uses: readonly QuantityName[],
  header: Header,
  { hasMaps, hasOrifice, extras = [] }: LayoutOptions,
  problems: Problems,
): readonly QuantityName[] {
  if (!hasMaps && !hasOrifice) return uses;
  if (job !== 'compress') problems.add("A map or an orifice goes with a compressor's columns: P1, T1, P2 and T2.");
  const needed: QuantityName[] = [hasOrifice ? 'dP' : 'flow', ...(hasMaps ? (['speed'] as const) : [])];
  const advice = {
    dP: '--map dP=COLUMN:mbar',
    flow: '--map flow=COLUMN:m3/h, or give --orifice',
    speed: '--map speed=COLUMN:rpm',
  };
  for (const name of needed.filter((one) => !header.quantities.has(one)))
    problems.add(`There is no column for the ${name}. Name it, like ${advice[name as keyof typeof advice]}.`);
  return [
    ...uses.filter((name) => name !== 'flow'),
    ...needed,
    ...(hasOrifice ? (['orificeP', 'orificeT'] as const) : []),
    ...extras,
  ];
}

function addMissing(
  table: Table,
  header: Header | undefined,
  hasJob: boolean,
  { mapping }: LayoutOptions,
  problems: Problems,
): void {
  const names = header?.columns.map(({ name }) => name) ?? table.head.find((cells) => !isBlankRow(cells)) ?? [];
  const shown = names
    .filter((cell) => !isBlank(cell))
    .slice(0, 12)
    .map((cell) => check.show(textOf(cell).trim().slice(0, 40)))
    .join(', ');
  const lost = [...mapping.quantities]
    .filter(([name]) => !header?.quantities.has(name))
    .map((entry) => entry.join('='));
  const known = [...(header?.quantities.keys() ?? [])].join(', ') || 'no quantity';
  if (lost.length > 0) problems.add(`There is no column for ${lost.join(', ')}. The headings are: ${shown}.`);
  else if (!hasJob)
    problems.add(
      `The headings (${shown}) give ${known}. A compressor needs P1, T1, P2 and T2; a state two properties such as P and T; a flow also a velocity. Name the columns with --map, like --map P1=PT-101:kPa.`,
    );
}

function headingOf({ group, name, unit }: Column, usesGroup: boolean): string {
  const bracketed = unit === '' ? '' : /^[[(]/.test(unit) ? ` ${unit}` : ` [${unit}]`;
  return (usesGroup ? `${group} ${name}` : name) + bracketed;
}

/** The decimal mark of each column, learnt from the first rows. */
function marksOf(data: readonly Row[], table: Table, decimal: DecimalMark | undefined) {
  let ofTable: { mark: DecimalMark | undefined } | undefined;
  const markOfTable = () => {
    ofTable ??= { mark: decimalMarkOf(data.flat()) };
    return ofTable.mark;
  };
  const cellsAt = (index: number) => data.map((cells) => partsOf(cells[index] ?? '').number);
  return {
    ofUsed: (index: number, heading: string) =>
      decimalMarkFor(heading, cellsAt(index), markOfTable, { delimiter: table.delimiter, decimal }),
    commasIn(index: number) {
      const own = decimalMarkOf(data.map((cells) => cells[index] ?? ''));
      return (decimal ?? own ?? markOfTable()) === ',' ? [{ index, isSure: own === ',' }] : [];
    },
  };
}

export function layoutOf(table: Table, options: LayoutOptions): Layout {
  const problems = new Problems();
  const found = findHeader(table, options);
  const choice = found && chooseJob(new Set(found.quantities.keys()), options.jobs);
  addMissing(table, found, choice !== undefined, options, problems);
  if (!found || !choice) problems.throwIfAny(table.name);
  const [header, { job, uses }] = [found as Header, choice as NonNullable<typeof choice>];
  const data = table.head.slice(header.skip);
  const titles = table.head.slice(0, header.at).filter((cells) => !isBlankRow(cells));
  const lastFilled = (cells: Row) => cells.findLastIndex((cell) => !isBlank(cell));
  // Cells past the last heading count only where the header row has room for them.
  const room = table.delimiter === undefined ? Infinity : table.head[header.at].length;
  const width =
    1 +
    Math.max(
      lastFilled(header.columns.map(({ name }) => name)),
      ...data.map((cells) => lastFilled(cells.slice(0, room))),
    );
  const columns = Array.from(
    { length: width },
    (_, index) => header.columns[index] ?? { index, group: '', name: '', unit: '' },
  );

  // Which air a humidity is of, only the user knows.
  const isHumid = options.mapping.quantities.has('humidity');
  const wanted = [
    ...machineQuantities(job, uses, header, options, problems),
    ...(isHumid ? ['humidity' as const] : []),
  ];
  const { used, omissions } = columnsFor(wanted, header, data, options, problems);
  const free = columns.filter((column) => !used.some((one) => one.column === column));
  const gas = options.readsGas ? gasColumns(header, free, titles, data, options, problems) : NO_GAS_COLUMNS;
  const headings = columns.map((column) => {
    const amount = gas.amounts.find((one) => one.column === column && one.usesGroup);
    const heading = headingOf(
      column,
      used.some((one) => one.column === column && one.usesGroup),
    );
    return amount ? `${heading} [by ${amount.unit?.basis}]` : heading;
  });
  const marks = marksOf(data, table, options.decimal);
  const numbersIn = ({ index }: Column): NumberColumn => {
    const heading = headings[index].trim();
    return { index, heading, mark: problems.of(() => marks.ofUsed(index, heading)) };
  };
  const quantities = used.map(({ name, column, unit }) => ({ name, unit, ...numbersIn(column) }));
  const amounts = gas.amounts.map(({ column, component, unit }) => ({ component, unit, ...numbersIn(column) }));
  problems.throwIfAny(table.name);

  const read = [...quantities, ...amounts];
  const unused = free.filter((column) => column !== gas.names && !amounts.some(({ index }) => index === column.index));
  const shown = (some: readonly Column[]) =>
    some.flatMap(
      ({ index }) => headings[index].trim() || (data.some((cells) => !isBlank(cells[index])) ? `#${index + 1}` : []),
    );
  const humidity = isHumid ? undefined : header.quantities.get('humidity')?.[0].column.name;
  const doubts = [
    ...omissions,
    ...used.flatMap(({ doubt }) => doubt ?? []),
    ...used.flatMap(({ column, unit, isGiven }) =>
      isGiven ? [] : titleDoubts(titles.flat().map(textOf), column, unit),
    ),
    ...unused.flatMap(({ name }) =>
      /^\s*basis\s*$/i.test(name)
        ? [`The column ${check.show(name)} is not used: the basis is taken from the headings, or from --basis.`]
        : [],
    ),
    ...(humidity
      ? [
          `The column ${check.show(humidity)} is not used. If it is the humidity of this gas, give --map ${check.show(`humidity=${humidity.trim()}`)}.`,
        ]
      : []),
  ];
  const skipped = titles.length - Number([...used, ...gas.amounts].some(({ usesGroup }) => usesGroup));
  return {
    job,
    headings,
    skip: header.skip,
    quantities,
    amounts,
    gasNames: gas.names?.index,
    basis: gas.basis,
    unused: shown(unused),
    unusedNumbers: shown(unused.filter(({ index }) => data.some((cells) => looksLikeAmount(cells[index])))),
    commas: columns.flatMap(({ index }) => {
      const own = read.find((one) => one.index === index);
      return own ? (own.mark === ',' ? [{ index, isSure: true }] : []) : marks.commasIn(index);
    }),
    warnings: joinedByCode([...doubts.map((message) => ({ code: 'assumed', message })), ...gas.warnings]),
    notes: [
      ...(header.dialect ? [`${table.name} is read as an export of ${header.dialect.name}.`] : []),
      ...(skipped > 0 ? [`Rows above the headings, which are not passed on: ${skipped}.`] : []),
    ],
  };
}
