import { attempt, check, frozen, type Gas, RealGasError, type StateSpec, type Warning } from '@realgas/core';
import { transport } from '@realgas/transport';
import { checkAgainstBand, machBand, reynoldsBand, VOLUME_RATIO_BAND } from '../similarity.js';
import { headForVolumeRatio, type Suction, suctionOf, volumeRatioOf } from '../suction.js';
import { inRpm } from './curve.js';
import { atSpeedRatio, type SpeedLine } from './line.js';
import { type CompressorMap, checkedMap, type LineSimilarity, mapOf } from './map.js';
import { dutyFor, ratiosAlong } from './ordered.js';
import { lineAmong } from './read.js';

/** Without its geometry, a machine is held to the limits at these Mach and Reynolds numbers, where they are tightest. */
const [STRICTEST_MACH, USUAL_REYNOLDS] = [1, 1e7];

const BY_MACH: Warning = /* @__PURE__ */ frozen({
  code: 'assumed',
  message:
    'The volume ratio is too near 1 to fix an equivalent speed, as it is for a very dense fluid, so the Mach number is kept instead.',
});

type Converted = CompressorMap & { readonly similarity: readonly LineSimilarity[] };

const dutyOf = (line: SpeedLine, position: number) => lineAmong([line], line.angularSpeed).dutyAt(position);

/** Of the maps of one machine, that whose inlet is nearest in speed of sound. */
export function nearestMap(maps: readonly CompressorMap[], { inlet }: Suction): CompressorMap {
  const distance = (map: CompressorMap) => Math.abs(Math.log(map.inlet.a / inlet.a));
  return maps.reduce((best, map) => (distance(map) < distance(best) ? map : best));
}

/** A log converts the same lines for every row. */
const ownRatios = new WeakMap<SpeedLine, number[]>();
const POSITIONS = [0, 0.5, 1];

/** The volume ratios of a line on its own map: at surge, in the middle and at choke. */
function volumeRatiosOf(map: CompressorMap, line: SpeedLine): number[] {
  const ratios =
    ownRatios.get(line) ??
    POSITIONS.map((position) => dutyOf(line, position)).map((duty) =>
      volumeRatioOf(map, duty.polytropicHead, duty.polytropicEfficiency, map.method),
    );
  ownRatios.set(line, ratios);
  return ratios;
}

/** Relative, in Z and in the speed of sound over the root of T. Within it a gas is as good as perfect between two inlets. */
const AS_PERFECT = 0.005;

function isPerfectBetween({ gas, inlet }: Suction, to: Suction): boolean {
  const ratios = [(to.inlet.a / inlet.a) * Math.sqrt(inlet.T / to.inlet.T), to.inlet.Z / inlet.Z];
  const isSameGas = Object.entries(gas.composition).every(([name, x]) => Math.abs(to.gas.composition[name] - x) < 1e-9);
  return isSameGas && ratios.every((ratio) => Math.abs(ratio - 1) < AS_PERFECT);
}

/** With the same corrected speed and flow, pressure ratio and isentropic efficiency. */
function correctedLine(map: CompressorMap, line: SpeedLine, to: Suction): SpeedLine {
  const moved = atSpeedRatio(line, Math.sqrt(to.inlet.T / map.inlet.T));
  const duties = ratiosAlong(map, line).map((ratios) => dutyFor({ ...to, method: map.method }, ratios));
  return {
    ...moved,
    volumeFlow: moved.volumeFlow.map((flow) => (flow * to.inlet.Z) / map.inlet.Z),
    polytropicHead: duties.map((duty) => duty.polytropicHead),
    polytropicEfficiency: duties.map((duty) => duty.polytropicEfficiency),
  };
}

/** The line at the equivalent speed of its middle, which is within 0.1 % of the mean over the line. */
export function convertLine(map: CompressorMap, line: SpeedLine, to: Suction, warnings: Warning[]): SpeedLine {
  if (map.correctedTo && isPerfectBetween(map, to)) return correctedLine(map, line, to);
  const { polytropicHead, polytropicEfficiency } = dutyOf(line, 0.5);
  const head = headForVolumeRatio(to, volumeRatiosOf(map, line)[1], polytropicEfficiency, map.method);
  if (head !== undefined) return atSpeedRatio(line, Math.sqrt(head / polytropicHead));
  warnings.push(BY_MACH);
  return atSpeedRatio(line, to.inlet.a / map.inlet.a);
}

function kinematicViscosity({ gas, inlet }: Suction): number | undefined {
  const found = attempt(() => transport(gas, inlet));
  return found instanceof RealGasError ? undefined : found.viscosity * inlet.v;
}

export function similarityOf(map: CompressorMap, line: SpeedLine, to: Suction, converted: SpeedLine): LineSimilarity {
  const { angularSpeed } = converted;
  const speedRatio = angularSpeed / line.angularSpeed;
  const [volumeRatioAtSurge, volumeRatioAtChoke] = [0, 1].map((end) => {
    const { polytropicHead: head, polytropicEfficiency: efficiency } = dutyOf(line, end);
    return volumeRatioOf(to, head * speedRatio ** 2, efficiency, map.method) / volumeRatiosOf(map, line)[2 * end];
  });
  const machRatio = (speedRatio * map.inlet.a) / to.inlet.a;
  const [before, after] = [map, to].map(kinematicViscosity);
  const reynoldsRatio = before && after && (speedRatio * before) / after;
  // The old line is the test that stands for the new one.
  const tipSpeed = map.diameter && (angularSpeed * map.diameter) / 2;
  const mach = tipSpeed ? tipSpeed / to.inlet.a : STRICTEST_MACH;
  const reynolds = tipSpeed && map.width && after ? (tipSpeed * map.width) / after : USUAL_REYNOLDS;
  const checks = [
    checkAgainstBand(1 / volumeRatioAtSurge, VOLUME_RATIO_BAND),
    checkAgainstBand(1 / volumeRatioAtChoke, VOLUME_RATIO_BAND),
    checkAgainstBand(mach / machRatio, machBand(mach)),
    checkAgainstBand(reynolds / (reynoldsRatio ?? 1), reynoldsBand(reynolds, '2022')),
  ];
  const isSimilar = checks.every(({ isWithin }) => isWithin);
  return { angularSpeed, speedRatio, machRatio, reynoldsRatio, volumeRatioAtSurge, volumeRatioAtChoke, isSimilar };
}

function dissimilarWarnings(similarity: readonly LineSimilarity[]): Warning[] {
  const beyond = similarity.filter(({ isSimilar }) => !isSimilar);
  if (beyond.length === 0) return [];
  const message = `The gases are so unlike that the lines at ${beyond.map(({ angularSpeed }) => inRpm(angularSpeed)).join(', ')} are beyond the similarity limits; see the map's similarity figures.`;
  return [{ code: 'dissimilar', message }];
}

/**
 * The map for another gas and inlet. Each line moves by the fan laws to the speed at which it keeps its volume ratio;
 * `similarity` says how far to trust that. Of several maps of one machine, the nearest in speed of sound is used.
 * @throws `two-phase` for a wet inlet; `invalid-input` for a bad map or inlet.
 * @example
 * const line = { angularSpeed: 1000, volumeFlow: [1, 2], polytropicHead: [9e4, 7e4], polytropicEfficiency: [0.8, 0.75] };
 * const map = compressorMap({ gas: gas('methane'), inlet: { P: 40e5, T: 300 }, lines: [line] });
 * convertMap(map, { gas: gas('N2'), inlet: { P: 40e5, T: 300 } }).lines[0].angularSpeed; // => 854
 */
export function convertMap(
  maps: CompressorMap | readonly CompressorMap[],
  to: {
    /** The new gas; by default the map's own. Needed with several maps. */
    readonly gas?: Gas;
    /** The new inlet state; by default the map's own P and T. Needed with several maps. */
    readonly inlet?: StateSpec;
  },
): Converted {
  check.record('the new conditions', to, ['gas', 'inlet']);
  const all = (check.list('The maps', [maps].flat()) as CompressorMap[]).map(checkedMap);
  if (all.length > 1 && !(to.gas && to.inlet))
    throw check.invalid('To choose among several maps, give both the gas and the inlet.');
  const [
    {
      gas,
      inlet: { P, T },
    },
  ] = all;
  const suction = suctionOf(to.gas ?? gas, to.inlet ?? { P, T });
  const map = nearestMap(all, suction);
  const warnings = [...map.warnings];
  const lines = map.lines.map((line) => convertLine(map, line, suction, warnings));
  const similarity = lines.map((line, i) => similarityOf(map, map.lines[i], suction, line));
  if (
    lines.some(
      (line, i) => line.angularSpeed >= lines[i + 1]?.angularSpeed && line.vaneAngle === lines[i + 1].vaneAngle,
    )
  )
    throw new RealGasError(
      'no-solution',
      'The equivalent speeds of two lines cross, so the map does not convert to this gas.',
    );
  return mapOf({
    ...map,
    ...suction,
    lines,
    similarity,
    warnings: [...warnings, ...dissimilarWarnings(similarity)],
  }) as Converted;
}
