// What titles and footnotes say of the columns.
import { REFERENCE_PRESSURE, type StandardConditions } from '@realgas/core';
import { findUnit, type Kind, type Unit } from '@realgas/units';
import { filledIn, isBlank, type Row, textOf } from '../cells/cell.js';
import { isNumeric } from '../cells/numbers.js';
import type { Head } from '../cells/table.js';
import { looksLikeTime } from '../cells/times.js';
import type { HeaderRows } from './header-rows.js';
import { type Qualifier, qualifiersIn, withoutQualifiers } from './qualifiers.js';
import { QUANTITIES, type QuantityName } from './vocabulary.js';

const NUMBER = String.raw`(?<![\p{L}\d.,])-?\d+(?:[.,]\d+)?`;
const SYMBOL = String.raw`(?:(?:°|deg\.?) ?[CF]|\p{L}[\p{L}\d/²]*(?: ?\((?:[ag]|abs)\))?)`;
/** `0.82 bar`, or `[bar] 0.82` as in a row of label and value. */
const FIGURE = new RegExp(String.raw`(${NUMBER}) ?[[(]?(${SYMBOL})|[[(](${SYMBOL})[\])][:= ]*(${NUMBER})`, 'giu');
const NOUNS = /\b(pressure|flow|flowrate|rate|volume|capacit(y|ie)|head|efficienc(y|ie)|speed)s?\b/gi;
const OF_ALL = /\b(all|values?|readings?|units?|data|curves?|performance|figures)\b/i;
/** The words that a plain statement has besides its nouns and qualifiers. */
const GLUE =
  /\b(all|values?|readings?|units?|data|curves?|performance|figures|note|nb|the|are|is|in|at|as|to|of|and|given|measured|reported|shown|stated|expressed|conditions?|basis|gas|here|below|above)\b/gi;
const EXCEPTION = /\b(except|but|unless|not|only|otherwise|apart)\b/i;
/** These words are about something else: `Gauge 2`, `ISO standard`, `corrected for drift`. */
const OTHER_SENSE =
  /\b(gau?ge|standard) (no\.? ?|#)?\d+(?![\d.,]* ?(°|deg))|\b(ISO|API|ASME|AGA|DIN)\b[^,;]*standard|corrected for/gi;
const BAROMETER = /baro(meter|metric)?\b|\b(atm(os(pheric)?)?|amb(ient)?)\.? press|\bp[_ ]?(atm|amb)\b|\batmosphere\b/i;
const ALTITUDE = /(altitude|elevation)\D{0,20}\d[\d,. ]{2}|\d[\d,. ]{2,}(m|ft) (above sea|asl)/i;

/** A row of a title or a footnote as one text. Undefined if it is a row of readings. */
export function remarkIn(cells: Row): string | undefined {
  const filled = filledIn(cells);
  const isText = filled.length <= 3 && !filled.some(looksLikeTime) && !isNumeric(filled[0] ?? 0);
  return isText ? filled.map(textOf).join(' ').trim() : undefined;
}

/** The titles, without the rows that group columns, and what follows the last row of a table that is seen whole. */
export function remarksAround({ head, isWhole, spans }: Head, { at, skip, groupRows }: HeaderRows): string[] {
  const isTitle = (cells: Row, row: number) => {
    if (!groupRows.includes(row) || /:\s*$/.test(textOf(cells[0])) || statesConditions(cells.map(textOf).join(' ')))
      return true;
    const reach = spans?.get(row)?.get(0) ?? Infinity;
    return (
      !isBlank(cells[0]) &&
      filledIn(cells).length === 1 &&
      (reach >= head[at].length || /\b(are|all)\b/i.test(textOf(cells[0])))
    );
  };
  const titles = head.slice(0, at).filter(isTitle);
  const end = head.findLastIndex((cells) => cells.filter(isNumeric).length > 1) + 1;
  const footnotes = isWhole ? head.slice(Math.max(skip, end)).flatMap((cells) => remarkIn(cells) ?? []) : [];
  return [...titles.map((cells) => filledIn(cells).map(textOf).join(' ').trim()), ...footnotes].filter(Boolean);
}

/** The figures of a kind in a text. */
export function figuresIn(text: string, kind: Kind): { number: number; unit: Unit; value: number }[] {
  return [...text.matchAll(FIGURE)].flatMap(([, before, symbol, bracketed, after]) => {
    const unit = findUnit(symbol ?? bracketed, kind);
    const number = Number((before ?? after).replace(',', '.'));
    return unit ? { number, unit, value: number * unit.factor + unit.offset } : [];
  });
}

/** With an exception in it, no part of a sentence stands alone. */
function clausesOf(remark: string): string[] {
  const text = remark.replace(OTHER_SENSE, '').replace(FIGURE, '');
  return EXCEPTION.test(text) ? [text] : text.split(/[;\n]|[.,]\s|\s[-–]\s|(?<=\S):\s(?=\S+ \S)/);
}

function nounOf(quantity: QuantityName): RegExp {
  if (QUANTITIES[quantity].kinds[0] === 'pressure') return /press|(bar|psi|Pa) ?\(?[ag]\b/i;
  if (quantity === 'flow') return /flow|volume|capacit/i;
  return quantity === 'speed' ? /speed/i : quantity.endsWith('Head') ? /head/i : /efficienc/i;
}

/** What a text says of a quantity. It is plain where it says no more than "All pressures are gauge". */
export interface Statement {
  readonly qualifier: Qualifier;
  readonly text: string;
  readonly isPlain: boolean;
}

export function statementsOn(quantity: QuantityName, remarks: readonly string[]): Statement[] {
  if (quantity === 'atmosphere') return [];
  return remarks.flatMap((text) =>
    clausesOf(text).flatMap((clause) => {
      const hasSubject = nounOf(quantity).test(clause) || (OF_ALL.test(clause) && clause.search(NOUNS) < 0);
      const rest = withoutQualifiers(clause, qualifiersIn(clause)).replace(NOUNS, '').replace(GLUE, '');
      const isPlain = hasSubject && !/[\p{L}\d]/u.test(rest);
      // A title speaks of standards and outlets for many reasons, but of a gauge or an isentrope only for one.
      const isMeant = (one: Qualifier) =>
        isPlain ||
        nounOf(quantity).test(clause) ||
        one === 'gauge' ||
        (one === 'isentropic' && clause.search(/head|efficienc/i) < 0) ||
        (one === 'corrected' && /corrected (map|curve|data|perf)/i.test(clause)) ||
        (one === 'standard' && /standard conditions/i.test(clause));
      return qualifiersIn(clause, quantity)
        .filter(isMeant)
        .map((qualifier) => ({ qualifier, text, isPlain }));
    }),
  );
}

/** The remarks on the atmosphere, each with the pressure that it gives, in Pa, if it gives one. */
export function atmospheresIn(remarks: readonly string[]): { text: string; P: number | undefined }[] {
  const stated = remarks.flatMap((text) => {
    const at = text.search(BAROMETER);
    const figure = figuresIn(text.slice(at), 'pressure').find(({ unit }) => unit.offset === 0);
    return at >= 0 && /\d/.test(text.slice(at)) ? { text, P: figure?.value } : [];
  });
  return stated.length > 0 ? stated : remarks.flatMap((text) => (ALTITUDE.test(text) ? { text, P: undefined } : []));
}

/** Every standard in use lies between 0 and 30 °C, and near 1 atm. */
const isStandardState = ({ T, P }: StandardConditions) =>
  T > 273 && T < 304 && Math.abs(P / REFERENCE_PRESSURE - 1) < 0.05;

/** What the remarks say that a standard or a normal volume refers to. */
export function standardConditionsIn(remarks: readonly string[], isNormal: boolean): StandardConditions | undefined {
  const words = isNormal
    ? /normal (conditions|volume|flow)|Nm[3³]/i
    : /(standard|std|base) (conditions|volume|flow)|Sm[3³]|scf/i;
  for (const text of remarks) {
    const at = text.search(new RegExp(`${words.source}|reference conditions|flows? (is |are )?(at|refer)`, 'i'));
    const [T, P] = (['temperature', 'pressure'] as const).map((kind) => figuresIn(text.slice(at), kind).at(0)?.value);
    const found = T && { T, P: P ?? REFERENCE_PRESSURE };
    if (at >= 0 && found && isStandardState(found)) return found;
  }
  return undefined;
}

const statesConditions = (text: string) =>
  atmospheresIn([text]).some(({ P }) => P) || standardConditionsIn([text], false) !== undefined;

/** Whether a text speaks of all the columns of a table, and is no heading of a few. */
export const isRemark = (text: string) =>
  statesConditions(text) ||
  (['P1', 'flow', 'polytropicEfficiency', 'polytropicHead'] as const).some((quantity) =>
    statementsOn(quantity, [text]).some(({ qualifier, isPlain }) => isPlain && qualifier !== 'discharge'),
  );
