// What a workbook's number format says about the value in a cell.
import { remembered } from '@realgas/fluids/internal';
import { format as formatted, getFormatInfo, isValidFormat, tokenize } from 'numfmt';

export interface NumberFormat {
  readonly type: 'number' | 'percent' | 'date';
  /** Of a date: whether it shows a day of the calendar, a time of day, or hours that run past 24. */
  readonly showsDay: boolean;
  readonly showsTime: boolean;
  readonly isDuration: boolean;
  /** The parts between semicolons, each with its literal text and the thousands that its trailing commas drop. */
  readonly sections: readonly { readonly unit: string; readonly divisor: number }[];
}

type Token = ReturnType<typeof tokenize>[number];

function sectionOf(tokens: readonly Token[]): NumberFormat['sections'][number] {
  const literals = tokens.filter(({ type }) => /^(STRING|ESCAPED|CHAR|SPACE|SLASH)$/.test(type));
  const { scale } = getFormatInfo(tokens.map(({ raw }) => raw).join(''));
  return {
    unit: literals
      .map(({ value }) => value)
      .join('')
      .trim(),
    divisor: Math.max(1, Math.round(1 / scale)),
  };
}

function parse(pattern: string): NumberFormat {
  const { type, isDate, isPercent } = getFormatInfo(pattern);
  const tokens = tokenize(pattern);
  const sections: Token[][] = [[]];
  for (const token of tokens) {
    if (token.type === 'BREAK') sections.push([]);
    else sections[sections.length - 1].push(token);
  }
  return {
    type: isDate ? 'date' : isPercent ? 'percent' : 'number',
    showsDay: type !== 'time',
    showsTime: type !== 'date',
    isDuration: tokens.some((token) => token.type === 'DURATION'),
    sections: sections.map(sectionOf),
  };
}

/** Whether a date cell is a span or a time of day, and so on no day of the calendar. A night shift may run past 24 h. */
export function isClockTime(days: number, pattern: string): boolean {
  const { showsDay, isDuration } = numberFormat(pattern);
  return isDuration || (!showsDay && days >= 0 && days < 2);
}

export const numberFormat = /* @__PURE__ */ remembered((pattern) =>
  parse(isValidFormat(pattern) ? pattern : 'General'),
);

/** The number and the unit that a cell shows, with every digit: 36000 under `0.0," t/h"` is 36 t/h. */
export function shownQuantity(value: number, pattern: string): { number: number; unit: string } {
  const { sections } = numberFormat(pattern);
  // Which section applies depends on the value, and shows in the text.
  const isChoice = sections.length > 1 && sections.some(({ unit }) => /\p{L}/u.test(unit));
  const text = isChoice ? formatted(pattern, value, { throws: false, nbsp: false }) : undefined;
  const { unit, divisor } =
    sections.filter((one) => text?.includes(one.unit)).sort((a, b) => b.unit.length - a.unit.length)[0] ?? sections[0];
  return { number: /\p{L}/u.test(unit) ? value / divisor : value, unit };
}
