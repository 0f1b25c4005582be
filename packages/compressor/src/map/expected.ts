// What the maps of a machine predict for one row of its log.
import type { Process, Warning } from '@realgas/core';
import type { Suction } from '../suction.js';
import { BlendedLine } from './blend.js';
import { convertLine, nearestMap, similarityOf } from './convert.js';
import type { CompressorMap } from './map.js';
import { lineWarnings, type Margins, marginsOf, whyOffLine } from './margins.js';
import { processAt } from './point.js';

export interface Expectation extends Margins {
  readonly map: CompressorMap;
  /** Undefined beyond surge or choke. */
  readonly process: Process | undefined;
  readonly warnings: readonly Warning[];
}

/** Relative. A gas this like the map's, in speed of sound and in density, is well within the similarity limits. */
const ALIKE = { a: 0.02, rho: 0.1 };

/** The lines on both sides of a speed, or the nearest one, each with its conversion. Only these are worked out. */
function linesAround(map: CompressorMap, to: Suction, angularSpeed: number, warnings: Warning[]) {
  const { lines } = map;
  const estimate = (angularSpeed * map.inlet.a) / to.inlet.a;
  const pairAt = (at: number) => ({ own: lines[at], converted: convertLine(map, lines[at], to, warnings) });
  let index = Math.max(
    0,
    lines.findLastIndex((line) => line.angularSpeed <= estimate),
  );
  let pair = pairAt(index);
  const step = pair.converted.angularSpeed < angularSpeed ? 1 : -1;
  for (index += step; index >= 0 && index < lines.length; index += step) {
    const next = pairAt(index);
    if (step * (next.converted.angularSpeed - angularSpeed) >= 0) return step > 0 ? [pair, next] : [next, pair];
    pair = next;
  }
  return [pair];
}

/** Judges the nearest line as `convertMap` does. */
function dissimilarWarnings(
  map: CompressorMap,
  to: Suction,
  pairs: ReturnType<typeof linesAround>,
  speed: number,
): Warning[] {
  if ((['a', 'rho'] as const).every((name) => Math.abs(to.inlet[name] / map.inlet[name] - 1) < ALIKE[name])) return [];
  const distance = ({ converted }: (typeof pairs)[number]) => Math.abs(converted.angularSpeed - speed);
  const [{ own, converted }] = pairs.toSorted((a, b) => distance(a) - distance(b));
  const found = similarityOf(map, own, to, converted);
  if (found.isSimilar) return [];
  const figures = [found.machRatio, found.volumeRatioAtSurge, found.volumeRatioAtChoke, found.reynoldsRatio];
  const [mach, surge, choke, reynolds = 'unknown'] = figures.map((ratio) => ratio?.toPrecision(3));
  const message = `The gas is so unlike the map's that the expected values are beyond the similarity limits. Over the map's, the Mach number is ${mach}, the volume ratio ${surge} to ${choke}, and the Reynolds number ${reynolds}.`;
  return [{ code: 'dissimilar', message }];
}

/** As `mapPoint` on `convertMap`, with the margins also where the flow is off the map. */
export function expectedPerformance(
  maps: readonly CompressorMap[],
  at: Suction,
  angularSpeed: number,
  volumeFlow: number,
): Expectation {
  const map = nearestMap(maps, at);
  const warnings: Warning[] = [];
  const pairs = linesAround(map, at, angularSpeed, warnings);
  const line = new BlendedLine(
    pairs.map(({ converted }) => converted),
    angularSpeed,
  );
  const message = whyOffLine(line, volumeFlow);
  const process = message ? undefined : processAt({ ...at, method: map.method }, line, line.positionOf(volumeFlow));
  return {
    ...marginsOf(line.surgeFlow, line.chokeFlow, volumeFlow, 'speed'),
    map,
    process,
    warnings: [
      ...(message ? [{ code: 'off-map', message }] : []),
      ...lineWarnings(line),
      ...warnings.slice(0, 1),
      ...dissimilarWarnings(map, at, pairs, angularSpeed),
    ],
  };
}
