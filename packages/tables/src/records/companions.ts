// A historian may write each tag with a time of its own before it, and its quality after it.
import { check } from '@realgas/core';
import { type Cell, isBlank, type Row, textOf } from '../cells/cell.js';
import { looksLikeTime } from '../cells/times.js';

type Column = { readonly index: number; readonly heading: string };

export interface Companions {
  /** None unless there are several. */
  readonly times: readonly Column[];
  /** `namesGood` where a column has a word or a code for a good reading, so that any other means a bad one. */
  readonly qualities: readonly (Column & { readonly namesGood: boolean })[];
}

/** In seconds. Tags are scanned a little apart, and a compressor's state hardly moves in that time. */
const SAME_TIME = 60;
const TIME = /(time|stamp|date)\W*$/i;
const QUALITY = /(status|quality|confidence)\W*$/i;
/** OPC counts 192 to 219 as good. */
const GOOD = /^\s*(good\w*|ok|g|valid|19[2-9]|2[01]\d)(?![\p{L}\d.])/iu;
const BAD =
  /^\s*(bad|questionable|uncertain|suspect|invalid|error|(comm|sensor|calc)\w* fail|not connect|out of serv|no data|offline)|timeout/i;

/** Those of the columns that are `read`, among the `unused` ones. */
export function companionsOf(read: readonly Column[], unused: readonly Column[], data: readonly Row[]): Companions {
  const isRead = (index: number) => read.some((one) => one.index === index);
  const has = (index: number, test: (cell: Cell) => boolean) => data.some((cells) => test(cells[index] ?? ''));
  const isTime = ({ index, heading }: Column) => TIME.test(heading) || has(index, looksLikeTime);
  const times = unused.filter((column) => isRead(column.index + 1) && isTime(column));
  // One right after the time of the row speaks of the whole row.
  const qualities = unused.filter(
    ({ index, heading }) =>
      QUALITY.test(heading) && (isRead(index - 1) || (index === 1 && unused[0].index === 0 && isTime(unused[0]))),
  );
  const namesGood = ({ index, heading }: Column) =>
    /quality/i.test(heading) && has(index, (cell) => GOOD.test(textOf(cell)));
  return {
    times: times.length > 1 ? times : [],
    qualities: qualities.map((one) => ({ ...one, namesGood: namesGood(one) })),
  };
}

/** The date as it is written, so that its form does not matter, and the seconds. A number counts days, or from 1970. */
function timeOf(cell: Cell = ''): { date: string; seconds: number } {
  const text = textOf(cell);
  const count = isBlank(cell) ? Number.NaN : Number(text.replace(',', '.'));
  if (Number.isFinite(count)) return { date: '', seconds: count * (count > 1e11 ? 1e-3 : count > 1e8 ? 1 : 86_400) };
  const [clock = '', hours = 0, minutes = 0, seconds = 0] = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?/.exec(text) ?? [];
  return {
    date: text.replace(clock, '').trim(),
    seconds: 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds),
  };
}

function isMarkedBad(text: string, { heading, namesGood }: Companions['qualities'][number]): boolean {
  // PHD gives a confidence of 0 or -1 to a value that it does not have.
  if (/confidence/i.test(heading)) return /^\s*(0|-1)\s*$/.test(text);
  return namesGood ? text.trim() !== '' && !GOOD.test(text) : BAD.test(text);
}

/** Why the readings of a row do not belong together, or are not to be trusted. */
export function companionFault(cells: Row, { times, qualities }: Companions): string | undefined {
  const shown = ({ index, heading }: Column) => `${check.show(heading)} holds ${check.show(textOf(cells[index]))}`;
  const [first, ...others] = times.map(({ index }) => timeOf(cells[index]));
  const apart = others.findIndex(
    ({ date, seconds }) => date !== first.date || Math.abs(seconds - first.seconds) > SAME_TIME,
  );
  if (apart >= 0)
    return `The readings are of different times: ${shown(times[0])}, and ${shown(times[apart + 1])}. Export all tags at the same times.`;
  const bad = qualities.find((column) => isMarkedBad(textOf(cells[column.index]), column));
  return bad && `A reading is marked as bad: ${shown(bad)}.`;
}
