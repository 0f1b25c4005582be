import * as Plot from '@observablehq/plot';
import type { TrendPoint } from '@realgas/tables/internal';
import { axis, COLOURS, type FigureSpec, GREY } from './figure.js';

export interface TrendRow extends TrendPoint {
  /** From 1. */
  readonly row: number;
}

const TRENDS = [
  ['deviation.polytropicHead', 'Polytropic head', 'Over the expected [%]'],
  ['deviation.polytropicEfficiency', 'Polytropic efficiency', 'Over the expected [points]'],
  ['deviation.power', 'Gas power', 'Over the expected [%]'],
  ['surgeMargin', 'Surge margin', 'At constant speed [%]'],
] as const;
const STEADY = COLOURS[7];

/** As it is written, in no time zone. Only year-month-day is taken, since 01/02 could be either. */
function timeOf(label: string): Date | undefined {
  const [, day, clock = '00:00'] = /^\s*(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?))?/.exec(label) ?? [];
  const time = new Date(`${day}T${clock}Z`);
  return Number.isNaN(time.getTime()) ? undefined : time;
}

/** A log's deviations from its map. One row in `stride` is drawn. */
export function trendFigures(rows: readonly TrendRow[], stride: number): FigureSpec[] {
  const placed = rows.filter(({ values }) => values.surgeMargin !== undefined);
  const hasTimes = placed.length > 0 && placed.every(({ label }) => timeOf(label));
  const x = ({ label, row }: TrendRow) => (hasTimes ? timeOf(label) : row);
  const years = [...new Set(hasTimes ? placed.map(({ label }) => timeOf(label)?.getUTCFullYear()) : [])].sort();
  const period = years.length > 1 ? `${years[0]} to ${years.at(-1)}` : `${years[0]}`;
  const compared = placed.filter(({ values }) => values[TRENDS[0][0]] !== undefined).length;
  const counts = `Of ${rows.length} rows${stride > 1 ? `, one in ${stride} of the log` : ''}, ${compared} are on the map and ${placed.length - compared} off it.${placed.length < rows.length ? ' The rest have no results.' : ''}`;
  return TRENDS.map(([name, title, label], k) => {
    const y = ({ values }: TrendRow) => 100 * (values[name] ?? Number.NaN);
    const marks = [
      // It holds the same span of time in every figure.
      Plot.dot(
        placed.filter((_, i) => i === 0 || i === placed.length - 1),
        { x, y: () => 0, r: 0 },
      ),
      Plot.ruleY([0]),
      Plot.dot(
        placed.filter(({ isSteady }) => !isSteady),
        { x, y, r: 2, stroke: GREY, strokeWidth: 0.8 },
      ),
      Plot.dot(
        placed.filter(({ isSteady }) => isSteady),
        { x, y, r: 2, fill: STEADY },
      ),
    ];
    return {
      title,
      caption: k === 0 ? counts : '',
      keys: [
        { label: 'steady', colour: STEADY, fill: true },
        { label: 'not steady', colour: GREY, fill: true },
      ],
      options: {
        x: { ...axis(hasTimes ? period : 'Row'), inset: 8, ticks: 8, ...(hasTimes && { type: 'utc' }) },
        y: { ...axis(label), inset: 8 },
        marks,
      },
    };
  });
}
