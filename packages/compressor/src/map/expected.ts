// What the maps of a machine predict for one row of its log.
import type { Process, Warning } from '@realgas/core';
import type { Suction } from '../suction.js';
import type { BlendedLine } from './blend.js';
import { convertLine, nearestMap, similarityOf } from './convert.js';
import { processAt, whyNotFixed } from './locate.js';
import type { CompressorMap } from './map.js';
import { lineWarnings, type Margins, marginsOf, whyOffLine } from './margins.js';
import { LineBetween } from './ordered.js';
import { hasOrder, readerOf, vaneAnglesOf } from './read.js';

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

/** The line of a map at a speed, for another gas and inlet. Its warnings are worked out only when they are asked for. */
export function convertedLine(map: CompressorMap, to: Suction, angularSpeed: number, vaneAngle?: number) {
  const warnings: Warning[] = [];
  const pairs =
    hasOrder(map.lines) || vaneAnglesOf(map.lines).length > 1
      ? map.lines.map((own) => ({ own, converted: convertLine(map, own, to, warnings) }))
      : linesAround(map, to, angularSpeed, warnings);
  const lines = pairs.map(({ converted }) => converted);
  return {
    line: readerOf({ ...to, method: map.method, reading: map.reading, lines }, vaneAngle)(angularSpeed),
    warnings: () => [...warnings.slice(0, 1), ...dissimilarWarnings(map, to, pairs, angularSpeed)],
  };
}

/** The share of the way between two maps, in ln a, over which the one gives way to the other. */
const HANDOVER = 1 / 3;

/** Near half way to the next map, its line is blended in, so that nothing jumps where the nearest map changes. */
function withNextMap(maps: readonly CompressorMap[], map: CompressorMap, at: Suction, line: BlendedLine): BlendedLine {
  const shareTo = (other: CompressorMap) => Math.log(at.inlet.a / map.inlet.a) / Math.log(other.inlet.a / map.inlet.a);
  const [next] = maps
    .filter((other) => other.method === map.method && other.inlet.a !== map.inlet.a)
    .sort((a, b) => shareTo(b) - shareTo(a));
  const weight = next ? 0.5 + (shareTo(next) - 0.5) / HANDOVER : 0;
  if (weight <= 0) return line;
  return new LineBetween(
    { ...at, method: map.method },
    [line, convertedLine(next, at, line.angularSpeed).line],
    weight,
  );
}

/** As `mapPoint` on `convertMap`, with the margins also where the flow is off the map. */
export function expectedPerformance(
  maps: readonly CompressorMap[],
  at: Suction,
  angularSpeed: number,
  volumeFlow: number,
): Expectation {
  const map = nearestMap(maps, at);
  const nearest = convertedLine(map, at, angularSpeed);
  const [line, basis] = [withNextMap(maps, map, at, nearest.line), { ...at, method: map.method }];
  const message = whyOffLine(line, volumeFlow) ?? whyNotFixed(basis, line, volumeFlow);
  const process = message ? undefined : processAt(basis, line, line.positionOf(volumeFlow));
  return {
    ...marginsOf(line.surgeFlow, line.chokeFlow, volumeFlow, 'speed'),
    map,
    process,
    warnings: [...(message ? [{ code: 'off-map', message }] : []), ...lineWarnings(line), ...nearest.warnings()],
  };
}
