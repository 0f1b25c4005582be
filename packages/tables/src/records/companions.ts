// A historian may write each tag with a time of its own before it, and its quality after it.
import { check } from '@realgas/core';
import { type Row, textOf } from '../cells/cell.js';
import { looksLikeTime, timeIn } from '../cells/times.js';

type Column = { readonly index: number; readonly heading: string };

export interface Companions {
  /** None unless there are several. */
  readonly times: readonly Column[];
  readonly qualities: readonly Column[];
}

/** In days: one minute. Tags are scanned some seconds apart, and a compressor's state hardly moves in that time. */
const SAME_TIME = 1 / 1440;
const QUALITY = /(status|quality|confidence)\W*$/i;
const BAD = /^\s*(bad|questionable|uncertain|suspect)(?![\p{L}-])/iu;

/** Those of the columns that are `read`, among the `unused` ones. */
export function companionsOf(read: readonly Column[], unused: readonly Column[], data: readonly Row[]): Companions {
  const beside = (step: number) => unused.filter(({ index }) => read.some((one) => one.index + step === index));
  const times = beside(-1).filter(({ index }) => data.some((cells) => looksLikeTime(cells[index])));
  return { times: times.length > 1 ? times : [], qualities: beside(1).filter(({ heading }) => QUALITY.test(heading)) };
}

/** Why the readings of a row do not belong together, or are not to be trusted. */
export function companionFault(cells: Row, { times, qualities }: Companions): string | undefined {
  const shown = ({ index, heading }: Column) => `${check.show(heading)} holds ${check.show(textOf(cells[index]))}`;
  const daysIn = ({ index }: Column) => timeIn(cells[index] ?? '')?.value ?? Number.NaN;
  const apart = times.find(
    (one) =>
      textOf(cells[one.index]) !== textOf(cells[times[0].index]) &&
      !(Math.abs(daysIn(one) - daysIn(times[0])) <= SAME_TIME),
  );
  if (apart)
    return `The readings are of different times: ${shown(times[0])}, and ${shown(apart)}. Export all tags at the same times.`;
  // PHD gives a confidence of 0 or -1 to a value that it does not have.
  const bad = qualities.find(({ index, heading }) =>
    (/confidence/i.test(heading) ? /^\s*(0|-1)\s*$/ : BAD).test(textOf(cells[index])),
  );
  return bad && `A reading is marked as bad: ${shown(bad)}.`;
}
