import { check } from '@realgas/core';
import type { Kind } from '@realgas/units';
import { TABLE_OPTIONS, type TableOptions } from '../options.js';
import type { Selection } from '../records/cases.js';

/** The units of curves that do not state their own. */
export interface CurveUnits {
  /** By actual volume, mass or standard volume. */
  readonly flow?: string;
  readonly head?: string;
  /** `%` or `-`. */
  readonly efficiency?: string;
  readonly power?: string;
  readonly pressure?: string;
  readonly temperature?: string;
  /** rpm by default. */
  readonly speed?: string;
}

/** How to read curves where their files do not say. */
export interface CurveOptions extends TableOptions {
  readonly units?: CurveUnits;
  /** rad/s, in the order of the curves that do not name their speed. */
  readonly speeds?: readonly number[];
  /** rad/s: what speeds in per cent are of. */
  readonly fullSpeed?: number;
  /** What flows in per cent are of: kg/s, or m3/s at the inlet. */
  readonly fullFlow?: { readonly massFlow?: number; readonly volumeFlow?: number };
  /** What corrected flows and speeds refer to, in Pa and K; 101325 and 288.15 by default. */
  readonly correctedTo?: { readonly P: number; readonly T: number };
  /** What gauge pressures are measured from, in Pa; 101325 by default. */
  readonly atmosphere?: number;
  /** Columns by what they hold, where their headings do not tell: `{ head: 'H_p:kJ/kg', flow: '#2' }`. */
  readonly map?: Readonly<Record<string, string>>;
  /** Columns to leave unread, whatever their headings say: `['Power', '#7']`. */
  readonly ignore?: readonly string[];
  /** Of a table with several cases, stages or vane angles, the one to read: `{ Stage: 2 }`. */
  readonly select?: Selection;
}

export const UNIT_KINDS: Readonly<Record<keyof CurveUnits, readonly Kind[]>> = {
  flow: ['volumeFlow', 'massFlow', 'standardVolumeFlow'],
  head: ['head'],
  efficiency: ['fraction'],
  power: ['power'],
  pressure: ['pressure'],
  temperature: ['temperature'],
  speed: ['angularSpeed'],
};

export function checkCurveOptions(options: CurveOptions): void {
  const keys = [
    ...TABLE_OPTIONS,
    'units',
    'speeds',
    'fullSpeed',
    'fullFlow',
    'correctedTo',
    'atmosphere',
    'map',
    'ignore',
    'select',
  ];
  const { units = {}, speeds = [], fullSpeed = 1 } = check.record('the options', options, keys);
  for (const [group, symbol] of Object.entries(check.record('the units', units, Object.keys(UNIT_KINDS))))
    check.text(`The unit of ${group}`, symbol ?? '-');
  for (const speed of [...check.list('speeds', speeds, 0), fullSpeed]) check.positive('A speed', speed);
}
