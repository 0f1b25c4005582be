import {
  type Accepted,
  attempt,
  check,
  compress,
  type FlowRate,
  massFlowOf,
  mergeWarnings,
  type OneFlow,
  type OperatingPoint,
  type Process,
  RealGasError,
  rootOfRising,
  type Warning,
} from '@realgas/core';
import { FLOW_KEYS, operatingPoint } from '../operating-point.js';
import { BlendedLine } from './blend.js';
import { inPercent, inRpm } from './curve.js';
import { type CompressorMap, checkedMap } from './map.js';
import {
  lineWarnings,
  type MarginBasis,
  type Margins,
  marginsAtHead,
  marginsOf,
  ON_EDGE,
  speedWhere,
  whyOffLine,
  whyOffSpeeds,
} from './margins.js';

/** Two of a speed in rad/s, a flow, and a discharge pressure `P` in Pa or its ratio. */
export interface MapCondition extends FlowRate {
  readonly angularSpeed?: number;
  readonly P?: number;
  readonly pressureRatio?: number;
}

/** Options of {@link mapPoint}. */
export interface MapPointOptions {
  /** `speed` by default. */
  readonly margins?: MarginBasis;
}

/** What a compressor does at one point of its map. */
export interface MapPoint extends Process, OperatingPoint, Margins {
  /** rad/s */
  readonly angularSpeed: number;
  /** How far the speed is above the highest line, or (negative) below the lowest, as a share; 0 between them. */
  readonly beyondSpeeds: number;
  /** W, of a map that gives its mechanical loss. */
  readonly mechanicalLoss: number | undefined;
  readonly shaftPower: number | undefined;
}

interface MapPosition {
  readonly angularSpeed: number;
  readonly volumeFlow: number;
  readonly warnings?: readonly Warning[];
}

/** A line is searched for a pressure in this many steps. */
const STEPS = 32;
/** d(ln pressure rise)/d(ln flow). On a flatter line, 1 % in the rise moves the flow by more than 10 %. */
const FLATTEST = 0.1;
/** Relative: the first stride of a search for the speed. */
const SPEED_STEP = 0.05;

/** Where the model refuses a point beyond the map's speeds, the speed is named as the cause. */
export function processAt(
  { gas, inlet, method }: Pick<CompressorMap, 'gas' | 'inlet' | 'method'>,
  line: BlendedLine,
  position: number,
): Process {
  const process = attempt(() => compress(gas, inlet, line.dutyAt(position), { method }));
  if (!(process instanceof RealGasError)) return process;
  const why = whyOffSpeeds(line);
  throw why ? new RealGasError('out-of-range', `${why}. ${process.message}`) : process;
}

function offMap(P: number, limit: number, where: string): RealGasError {
  const side = P > limit ? 'above the highest' : 'below the lowest';
  return new RealGasError(
    'out-of-range',
    `The point is off the map: ${check.show(P)} Pa is ${inPercent(P / limit - 1)} ${side} discharge pressure ${where}, ${check.show(limit)} Pa.`,
  );
}

/** Of several flows with this pressure, the highest: there the machine is stable. */
function solveForFlow(map: CompressorMap, angularSpeed: number, P: number): MapPosition {
  const line = new BlendedLine(map.lines, angularSpeed);
  const pressureAt = (position: number) => processAt(map, line, position).outlet.P;
  const pressures = Array.from({ length: STEPS + 1 }, (_, i) => pressureAt(i / STEPS));
  const signs = pressures.map((value) => (Math.abs(value / P - 1) < ON_EDGE ? 0 : Math.sign(value - P)));
  const crossings = signs.flatMap((sign, i) => (sign === 0 || sign * signs[i - 1] < 0 ? [i] : []));
  const last = crossings.at(-1);
  if (last === undefined)
    throw offMap(P, (signs[0] < 0 ? Math.max : Math.min)(...pressures), `at ${inRpm(angularSpeed)}`);
  const [min, max] = [Math.max(0, last - 1) / STEPS, last / STEPS];
  const search = { guess: max, step: 1 / STEPS, min, max, tolerance: 1e-12 };
  const position =
    signs[last] === 0 ? max : (rootOfRising((at) => signs[last] * (pressureAt(at) / P - 1), search) ?? max);
  const volumeFlow = line.flowAt(position);
  const end = Math.max(1, last);
  const fall = (pressures[end - 1] - pressures[end]) / (P - map.inlet.P);
  if (crossings.length === 1 && fall > (FLATTEST * (line.chokeFlow - line.surgeFlow)) / (STEPS * volumeFlow))
    return { angularSpeed, volumeFlow };
  const others =
    crossings.length > 1
      ? `: flows down to about ${line.flowAt(crossings[0] / STEPS).toPrecision(3)} m3/s give it too, and the highest is taken`
      : '';
  const message = `The line is flat or rising here, so the pressure hardly fixes the flow${others}.`;
  return { angularSpeed, volumeFlow, warnings: [{ code: 'flat-curve', message }] };
}

function solveForSpeed(map: CompressorMap, volumeFlow: number, P: number): MapPosition {
  const lineAt = (angularSpeed: number) => new BlendedLine(map.lines, angularSpeed);
  const [slowest, fastest] = [1, 0].map((end) =>
    speedWhere((at) => lineAt(at).flowAt(end), volumeFlow, map.lines[0].angularSpeed),
  );
  const pressureAt = (angularSpeed: number) => {
    const line = lineAt(angularSpeed);
    return processAt(map, line, line.positionOf(volumeFlow)).outlet.P;
  };
  // From the slow end: at surge, the same flow may take a speed whose head is beyond the model.
  const search = { guess: slowest, step: SPEED_STEP * slowest, min: slowest, max: fastest, tolerance: 1e-12 * slowest };
  const angularSpeed = rootOfRising((at) => Math.log(pressureAt(at) / P), search);
  if (angularSpeed !== undefined) return { angularSpeed, volumeFlow };
  const [end, side] = P < pressureAt(slowest) ? [slowest, 'choke'] : [fastest, 'surge'];
  const limit = pressureAt(end);
  if (Math.abs(P / limit - 1) <= ON_EDGE) return { angularSpeed: end, volumeFlow };
  throw offMap(P, limit, `at ${volumeFlow.toPrecision(5)} m3/s, which is at ${side}`);
}

function locateOnMap(map: CompressorMap, condition: MapCondition): MapPosition {
  const fields = check.record('the point', condition, [
    'angularSpeed',
    ...FLOW_KEYS,
    'standardConditions',
    'P',
    'pressureRatio',
  ]);
  const { gas, inlet } = map;
  const { angularSpeed, P, pressureRatio, standardConditions: _, ...rest } = condition;
  const given = ['angularSpeed', ...FLOW_KEYS, 'P', 'pressureRatio'].filter((key) => fields[key] !== undefined);
  for (const key of given) check.positive(key, fields[key]);
  const hasFlow = FLOW_KEYS.some((key) => rest[key] !== undefined);
  const volumeFlow = hasFlow ? massFlowOf(gas, inlet, condition) * inlet.v : undefined;
  const pressure = P ?? (pressureRatio && pressureRatio * inlet.P);
  if (given.length === 2 && angularSpeed && volumeFlow) return { angularSpeed, volumeFlow };
  if (given.length === 2 && angularSpeed && pressure) return solveForFlow(map, angularSpeed, pressure);
  if (given.length === 2 && volumeFlow && pressure) return solveForSpeed(map, volumeFlow, pressure);
  throw check.invalid(
    `A point needs two of a speed, a flow and a discharge pressure; it has ${given.join(', ') || 'none'}.`,
  );
}

/**
 * What the compressor does at a point of its map, given two of speed, flow and discharge pressure. A speed beyond the
 * map's follows the fan laws, with an `off-map` warning.
 * @throws `out-of-range`, with the distance, for a point beyond surge or choke; `invalid-input` unless two values are given.
 * @example
 * const line = { angularSpeed: 1000, volumeFlow: [1, 2], polytropicHead: [9e4, 7e4], polytropicEfficiency: [0.8, 0.75] };
 * const map = compressorMap({ gas: gas('methane'), inlet: { P: 40e5, T: 300 }, lines: [line] });
 * const point = mapPoint(map, { angularSpeed: 1000, volumeFlow: 1.5 });
 * point.polytropicHead; // => 80000
 * point.surgeMargin; // => 0.50
 */
export function mapPoint<GivenCondition = unknown, const GivenOptions = never>(
  map: CompressorMap,
  condition: OneFlow<MapCondition, GivenCondition>,
  options?: Accepted<MapPointOptions, GivenOptions>,
): MapPoint;
export function mapPoint(map: CompressorMap, condition: MapCondition, options: MapPointOptions = {}): MapPoint {
  const basis = check.oneOf('margins', check.record('the options', options, ['margins']).margins ?? 'speed', [
    'speed',
    'head',
  ]);
  const own = checkedMap(map);
  const { angularSpeed, volumeFlow, warnings = [] } = locateOnMap(own, condition);
  const line = new BlendedLine(own.lines, angularSpeed);
  const why = whyOffLine(line, volumeFlow);
  if (why) throw new RealGasError('out-of-range', why);
  const process = processAt(own, line, line.positionOf(volumeFlow));
  const { gas, diameter, width, lines } = own;
  const point = operatingPoint(gas, process, {
    volumeFlow,
    standardConditions: condition.standardConditions,
    ...(diameter !== undefined && { angularSpeed, diameter, width }),
  });
  const { mechanicalLoss, surgeFlow, chokeFlow, beyondSpeeds } = line;
  return {
    ...process,
    ...point,
    ...(basis === 'head'
      ? marginsAtHead(lines, angularSpeed, volumeFlow, process.polytropicHead)
      : marginsOf(surgeFlow, chokeFlow, volumeFlow, basis)),
    angularSpeed,
    beyondSpeeds,
    mechanicalLoss,
    shaftPower: mechanicalLoss === undefined ? undefined : point.power + mechanicalLoss,
    warnings: [...mergeWarnings(process.warnings, lineWarnings(line), warnings), ...own.warnings],
  };
}
