import { getFormatFromId } from 'numfmt';
import type { Entry } from '../../source/archive.js';
import type { Cell } from '../cell.js';
import { isClockTime, numberFormat } from '../number-format.js';
import { parseAll } from './xml.js';

/** Makes the cell of a stored number. */
export type NumberStyle = (value: number) => Cell;

const DAYS_FROM_1900_TO_1904 = 1462;

/** The Thai dates and times, from number 71 on, as the numbers of their Western twins. */
const THAI_DATES = [14, 15, 16, 17, 20, 21, 22, 45, 46, 47, 14];

/** A format that a workbook names only by number (ECMA-376 part 1, 18.8.30). Dates that follow the locale are ISO here. */
function builtIn(number: number): string {
  const id = THAI_DATES[number - 71] ?? number;
  return id > 0 && id <= 58 ? getFormatFromId(id).replace('m/d/yyyy', 'yyyy-mm-dd') : '';
}

function styleOf(format: string, startsIn1904: boolean): NumberStyle {
  if (/^(general|@)?$/i.test(format)) return (value) => value;
  const { type } = numberFormat(format);
  const isShifted = (value: number) => startsIn1904 && type === 'date' && !isClockTime(value, format);
  return (value) => ({ type, value: isShifted(value) ? value + DAYS_FROM_1900_TO_1904 : value, format });
}

/** The styles that cells refer to by number. */
export function readStyles(entry: Entry | undefined, startsIn1904: boolean): NumberStyle[] {
  const formats = new Map<number, string>();
  const ids: number[] = [];
  let list = '';
  parseAll(entry, {
    open(name, attributes, decode) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      if (name === 'numFmt' && list === 'numFmts')
        formats.set(Number(attributes().numFmtId), decode(attributes().formatCode ?? ''));
      if (name === 'xf' && list === 'cellXfs') ids.push(Number(attributes().numFmtId));
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return ids.map((id) => styleOf(formats.get(id) ?? builtIn(id), startsIn1904));
}
