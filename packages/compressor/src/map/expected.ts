// What the maps of a machine predict for one row of its log.
import type { Process, Warning } from '@realgas/core';
import type { Suction } from '../suction.js';
import { BlendedLine } from './blend.js';
import { convertLine, nearestMap } from './convert.js';
import type { SpeedLine } from './line.js';
import type { CompressorMap } from './map.js';
import { lineWarnings, type Margins, marginsOf, whyOffLine } from './margins.js';
import { processAt } from './point.js';

export interface Expectation extends Margins {
  readonly map: CompressorMap;
  /** Undefined beyond surge or choke. */
  readonly process: Process | undefined;
  readonly warnings: readonly Warning[];
}

/** The converted lines on both sides of a speed, or the nearest one. Only these are worked out. */
function linesAround(map: CompressorMap, to: Suction, angularSpeed: number, warnings: Warning[]): SpeedLine[] {
  const { lines } = map;
  const estimate = (angularSpeed * map.inlet.a) / to.inlet.a;
  let index = Math.max(
    0,
    lines.findLastIndex((line) => line.angularSpeed <= estimate),
  );
  let line = convertLine(map, lines[index], to, warnings);
  const step = line.angularSpeed < angularSpeed ? 1 : -1;
  for (index += step; index >= 0 && index < lines.length; index += step) {
    const next = convertLine(map, lines[index], to, warnings);
    if (step * (next.angularSpeed - angularSpeed) >= 0) return step > 0 ? [line, next] : [next, line];
    line = next;
  }
  return [line];
}

/** As `mapPoint` on `convertMap`, with the margins also where the flow is off the map. */
export function expectationOf(
  maps: readonly CompressorMap[],
  at: Suction,
  angularSpeed: number,
  volumeFlow: number,
): Expectation {
  const map = nearestMap(maps, at);
  const warnings: Warning[] = [];
  const line = new BlendedLine(linesAround(map, at, angularSpeed, warnings), angularSpeed);
  const message = whyOffLine(line, volumeFlow);
  const process = message ? undefined : processAt({ ...at, method: map.method }, line, line.positionOf(volumeFlow));
  return {
    ...marginsOf(line.surgeFlow, line.chokeFlow, volumeFlow, 'speed'),
    map,
    process,
    warnings: [...(message ? [{ code: 'off-map', message }] : []), ...lineWarnings(line), ...warnings.slice(0, 1)],
  };
}
