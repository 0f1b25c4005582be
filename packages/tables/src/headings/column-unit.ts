// The unit that a column is read in, from all that its heading, the titles and the file's dialect say.
import { attempt, check, RealGasError } from '@realgas/core';
import { findUnit, type Unit, unitOf } from '@realgas/units';
import type { Row } from '../cells/cell.js';
import { readNumber } from '../cells/numbers.js';
import { option } from '../options.js';
import { dialectDoubts, impliedUnit } from './dialects.js';
import type { Header } from './header.js';
import { withoutBrackets } from './heading.js';
import { isQualifierOnly, type Qualifier, qualifiersIn } from './qualifiers.js';
import { type QuantityColumn, unitFor } from './quantity-columns.js';
import { figuresIn, type Statement, standardConditionsIn, statementsOn } from './remarks.js';
import { QUANTITIES, type QuantityName } from './vocabulary.js';

export interface ColumnUnit {
  readonly unit: Unit;
  /** What its headings add to the unit, and so to a unit that a cell brings. */
  readonly qualifiers: readonly Qualifier[];
  readonly doubts: readonly string[];
}

/** What a column is taken as, unless the file says that it is the other. */
const OTHERWISE: Partial<Record<Qualifier, string>> = {
  gauge: 'absolute',
  standard: 'actual',
  normal: 'actual',
  discharge: 'at the inlet',
  corrected: 'uncorrected',
  isentropic: 'polytropic',
};
const OF_VOLUMES = /standard|normal|discharge/;
/** Relative. A gauge pressure in a title that is this near a column's readings may well be one of them. */
const SAME_READING = 0.1;

/** `bar` under "Gauge" is barg, and `m3/h` under "Standard" is Sm3/h. */
export function qualifiedUnit(name: QuantityName, symbol = '', said: readonly Qualifier[], atmosphere?: number) {
  const unit = unitFor(name, symbol, atmosphere);
  const prefix = said.includes('standard') ? 'S' : said.includes('normal') && 'N';
  if (unit?.kind === 'volumeFlow' && prefix)
    return findUnit(unit.symbol === 'acfm' && prefix === 'S' ? 'scfm' : prefix + unit.symbol, 'standardVolumeFlow');
  const isGauge = said.includes('gauge') && unit?.offset === 0 && qualifiersIn(symbol).length === 0;
  return isGauge ? unitFor(name, `${symbol}g`, atmosphere) : unit;
}

function whyNoUnit({ quantity, heading }: QuantityColumn, symbol: string | undefined): string {
  const [shown, fix] = [check.show(heading.name), option('map', { [quantity]: `${heading.name.trim()}:UNIT` })];
  if (symbol === undefined)
    return `The column ${shown} has no unit. Add one to its heading, like "${quantity} [unit]", or give ${fix}.`;
  const found = attempt(() => unitOf(symbol, QUANTITIES[quantity].kinds[0] ?? 'fraction'));
  const cause =
    found instanceof RealGasError && quantity !== 'flow'
      ? found.message
      : `"${symbol}" is not a unit of flow, such as kg/s, m3/h, Sm3/h, Nm3/h, MMscfd or kmol/h.`;
  return `In the column ${shown}, ${cause} To say so, give ${fix}.`;
}

/** What a map may have, and a log may not. */
export interface MapUnits {
  /** The whole that a flow in per cent is of, as a unit. */
  readonly fullFlow: Unit | undefined;
}

function shareOfFlow(symbol: string | undefined, { fullFlow }: MapUnits): Unit | undefined {
  const share = symbol ? findUnit(symbol, 'fraction') : undefined;
  if (share && !fullFlow) throw check.invalid(`The flow is a share. Give the full flow as ${option('fullFlow')}.`);
  return share && fullFlow && { ...fullFlow, symbol: share.symbol, factor: share.factor * fullFlow.factor };
}

/** What bears on a column's unit, besides its heading. */
export interface UnitContext {
  readonly header: Header;
  /** Its first cells. */
  readonly cells: Row;
  /** For a column whose heading has no unit. */
  readonly fallback?: string;
  readonly atmosphere?: number;
  readonly ofMap?: MapUnits;
}

const groupsOf = ({ heading }: QuantityColumn) => heading.groups.filter(({ text }) => isQualifierOnly(text));

/** The texts that surely speak of this column. */
const nearTexts = (column: QuantityColumn) => [
  column.label.name,
  column.heading.unit,
  ...groupsOf(column).flatMap(({ text, mayNotReach }) => (mayNotReach ? [] : text)),
];

/** What the heading says. A unit that the user gives replaces the file's, but `bar` for a column that is called gauge is still barg. */
function ownQualifiers(column: QuantityColumn, symbol = ''): Qualifier[] {
  const { quantity, isUnitGiven } = column;
  const texts = nearTexts(column).filter((text) => !isUnitGiven || !unitFor(quantity, withoutBrackets(text)));
  // "Normal" may name a case as well as 0 °C.
  const said = texts.flatMap((text) => qualifiersIn(text, quantity)).filter((one) => one !== 'normal');
  const isSettled = qualifiersIn(symbol, quantity).length > 0;
  return isUnitGiven ? said.filter((one) => !isSettled && (one === 'gauge' || one === 'standard')) : said;
}

/** Whether a qualifier would change a column that is read in this unit, and of which this much is said. */
export const isOpen = (one: Qualifier, unit: Unit | undefined, said: ReadonlySet<string | undefined>) =>
  one in OTHERWISE &&
  !said.has(one) &&
  !said.has(OTHERWISE[one]) &&
  (one === 'gauge' ? unit?.offset === 0 : unit?.kind === 'volumeFlow' || !OF_VOLUMES.test(one));

/** The statements of the titles on a column. One that is contradicted, or is in another unit, is not plain. */
function remarkedOn(
  { quantity, label, isNamed }: QuantityColumn,
  symbol: string,
  { header, cells }: UnitContext,
): Statement[] {
  const statements = statementsOn(quantity, header.remarks);
  const isInOtherUnit = (text: string) => {
    const [, named] = /\bin (bar|psi|[kM]?Pa) ?\(?g\b/i.exec(text) ?? [];
    return named !== undefined && unitFor(quantity, named)?.factor !== unitFor(quantity, symbol)?.factor;
  };
  const isReadingIn = (text: string) =>
    figuresIn(text, 'pressure').some(
      ({ number, unit }) =>
        unit.offset !== 0 &&
        unit.factor === unitFor(quantity, symbol)?.factor &&
        cells.some((cell) => Math.abs(readNumber(cell, undefined) / number - 1) < SAME_READING),
    );
  const alike =
    quantity === 'atmosphere' || qualifiersIn('gauge', quantity).length === 0 ? [] : header.remarks.filter(isReadingIn);
  return [
    // A heading that says "polytropic" has its way, and a plain one has already become isentropic.
    ...statements
      .filter(({ qualifier }) => qualifier !== 'isentropic' || !(isNamed || /p/i.test(label.name)))
      .map((one) => ({
        ...one,
        isPlain:
          one.isPlain &&
          one.qualifier !== 'isentropic' &&
          !isInOtherUnit(one.text) &&
          !statements.some(({ qualifier }) => qualifier === OTHERWISE[one.qualifier]),
      })),
    ...alike.map((text) => ({ qualifier: 'gauge' as const, text, isPlain: false })),
  ];
}

/** The first text over a column that disagrees with its unit. */
function contradiction(
  column: QuantityColumn,
  symbol: string,
  unit: Unit,
  qualifiers: readonly Qualifier[],
  atmosphere?: number,
) {
  const { quantity, heading } = column;
  const saidIn = (text: string) => qualifiersIn(text, quantity);
  const below =
    qualifiedUnit(quantity, withoutBrackets(heading.unit).replace(/^-$/, '') || symbol, qualifiers, atmosphere) ?? unit;
  if (below.symbol !== unit.symbol && unit.kind !== 'fraction') return heading.unit;
  const said = new Set<string | undefined>([...qualifiers, ...saidIn(symbol)]);
  return [...nearTexts(column), symbol].find((text) => saidIn(text).some((one) => said.has(OTHERWISE[one])));
}

function unsettled({ quantity, heading }: QuantityColumn, symbol: string, cause: string, one?: Qualifier) {
  const units =
    one === 'gauge'
      ? [`${symbol}(g)`, `${symbol}(a)`]
      : one && /standard|normal/.test(one)
        ? ['Sm3/h', 'Nm3/h', 'Am3/h']
        : ['UNIT'];
  const ways = units.map((unit) => option('map', { [quantity]: `#${heading.index + 1}:${unit}` }));
  return check.invalid(
    `The column ${check.show(heading.name.trim())} would be read in ${symbol}, but ${cause}. Settle it with ${ways.join(' or ')}.`,
  );
}

/** It throws where a column has no unit, or where what the file says of it is unclear or contradicts itself. */
export function columnUnit(column: QuantityColumn, context: UnitContext): ColumnUnit {
  const { header, fallback, atmosphere, ofMap } = context;
  const { quantity, heading, label, isUnitGiven } = column;
  const symbol = label.unit ?? fallback ?? impliedUnit(header.dialect, quantity);
  const qualifiers = ownQualifiers(column, symbol);
  const said = new Set([...qualifiers, ...qualifiersIn(symbol ?? '', quantity)]);
  // The user's unit leaves open only what it could have said itself.
  const mayChange = ({ qualifier, isPlain }: Statement) =>
    isOpen(qualifier, unitFor(quantity, symbol), said) &&
    (isPlain || !isUnitGiven || /gauge|standard|normal/.test(qualifier));
  const remarked = remarkedOn(column, symbol ?? '', context);
  for (const { qualifier } of remarked.filter((one) => one.isPlain && mayChange(one))) {
    qualifiers.push(qualifier);
    said.add(qualifier);
  }
  const unit =
    qualifiedUnit(quantity, symbol, qualifiers, atmosphere) ??
    (quantity === 'flow' && ofMap && shareOfFlow(symbol, ofMap));
  if (!unit) throw check.invalid(whyNoUnit(column, symbol));

  const against = isUnitGiven ? undefined : contradiction(column, symbol ?? '', unit, qualifiers, atmosphere);
  if (against) throw unsettled(column, symbol ?? '', `is also headed ${check.show(against)}`);
  const over = isUnitGiven
    ? []
    : [label.name, ...heading.groups.map(({ text }) => text)].filter(
        (text) => !header.remarks.includes(text) || isQualifierOnly(text),
      );
  const inHeading = over.flatMap((text) =>
    isQualifierOnly(text)
      ? qualifiersIn(text, quantity).map((qualifier) => ({ qualifier, text, isPlain: false }))
      : statementsOn(quantity, [text]),
  );
  const unclear = unit.standardConditions ? undefined : [...inHeading, ...remarked].find(mayChange);
  if (unclear)
    throw unsettled(column, symbol ?? '', `the file says ${check.show(unclear.text.slice(0, 60))}`, unclear.qualifier);

  const shown = check.show(heading.name.trim());
  if (said.has('corrected') && !ofMap)
    throw check.invalid(
      `The column ${shown} is a corrected ${quantity}, which only a map may have. Give the ${quantity} itself.`,
    );
  if (said.has('discharge') && unit.kind === 'volumeFlow')
    throw check.invalid(`The column ${shown} is a volume flow at the discharge. Give one at the inlet, or by mass.`);
  const standardConditions =
    unit.standardConditions && standardConditionsIn(header.remarks, unit.symbol.includes('Nm3'));
  const doubts = isUnitGiven ? [] : dialectDoubts(header.dialect, column);
  return { unit: standardConditions ? { ...unit, standardConditions } : unit, qualifiers, doubts };
}
