// A historian may write each tag with a time of its own before it, and its quality after it.
import { check } from '@realgas/core';
import { type Cell, type Row, textOf } from '../cells/cell.js';
import { looksLikeTime } from '../cells/times.js';

type Column = { readonly index: number; readonly heading: string };

export interface Companions {
  /** None unless there are several. */
  readonly times: readonly Column[];
  readonly qualities: readonly Column[];
}

/** In seconds. Tags are scanned a little apart, and a compressor's state hardly moves in that time. */
const SAME_TIME = 60;
const QUALITY = /(status|quality|confidence)\W*$/i;
const BAD = /^\s*(bad|questionable|uncertain|suspect)(?![\p{L}-])/iu;

/** Those of the columns that are `read`, among the `unused` ones. */
export function companionsOf(read: readonly Column[], unused: readonly Column[], data: readonly Row[]): Companions {
  const beside = (step: number) => unused.filter(({ index }) => read.some((one) => one.index + step === index));
  const times = beside(-1).filter(({ index }) => data.some((cells) => looksLikeTime(cells[index])));
  return { times: times.length > 1 ? times : [], qualities: beside(1).filter(({ heading }) => QUALITY.test(heading)) };
}

/** Dates are compared as they are written, so that their form does not matter. */
function areSameTime(first: Cell = '', second: Cell = ''): boolean {
  const [a, b] = [first, second].map((cell) => {
    const [clock = '', hours = 0, minutes = 0, seconds = 0] =
      /(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?/.exec(textOf(cell)) ?? [];
    return {
      rest: textOf(cell).replace(clock, '').trim(),
      seconds: 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds),
    };
  });
  return a.rest === b.rest && Math.abs(a.seconds - b.seconds) <= SAME_TIME;
}

/** Why the readings of a row do not belong together, or are not to be trusted. */
export function companionFault(cells: Row, { times, qualities }: Companions): string | undefined {
  const shown = ({ index, heading }: Column) => `${check.show(heading)} holds ${check.show(textOf(cells[index]))}`;
  const apart = times.find(({ index }) => !areSameTime(cells[index], cells[times[0].index]));
  if (apart)
    return `The readings are of different times: ${shown(times[0])}, and ${shown(apart)}. Export all tags at the same times.`;
  // PHD gives a confidence of 0 or -1 to a value that it does not have.
  const bad = qualities.find(({ index, heading }) =>
    (/confidence/i.test(heading) ? /^\s*(0|-1)\s*$/ : BAD).test(textOf(cells[index])),
  );
  return bad && `A reading is marked as bad: ${shown(bad)}.`;
}
