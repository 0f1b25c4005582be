import {
  type Accepted,
  check,
  frozen,
  type Gas,
  isGas,
  POLYTROPIC_METHODS,
  type PolytropicMethod,
  type SavedGas,
  type State,
  type StateLike,
  type Warning,
} from '@realgas/core';
import { suctionOf } from '../suction.js';
import { checkedLines, type LineInput, type SpeedLine } from './line.js';
import { plausibilityWarnings, strayWarnings } from './plausibility.js';

/** What {@link compressorMap} takes. The result of `readCurves` can be spread into it. */
export interface MapInput {
  /** The gas that the curves hold for. */
  readonly gas: Gas;
  /** The inlet state that the curves hold for. */
  readonly inlet: StateLike;
  /** The speed lines, in any order. */
  readonly lines: readonly LineInput[];
  /** The tip diameter of the first impeller, in m, for the similarity numbers. */
  readonly diameter?: number;
  /** The exit width of the first impeller, in m, for the Reynolds number. It needs a `diameter`. */
  readonly width?: number;
  /** The method that the heads are by; `path` by default. */
  readonly method?: PolytropicMethod;
  /** What to call the map; it is saved with it. */
  readonly name?: string;
  /** The state that the flows and speeds are corrected to, in Pa and K. The map is made with it as its inlet. */
  readonly correctedTo?: {
    /** The reference pressure, in Pa. */
    readonly P: number;
    /** The reference temperature, in K. */
    readonly T: number;
  };
  /** `linear` reads flow, pressure ratio and isentropic efficiency along straight lines, as cycle programs do. */
  readonly reading?: 'cubic' | 'linear';
  /** From reading the curves; the map and its points carry them. */
  readonly warnings?: readonly Warning[];
  /** The inlet that the curves' own file states. There is a warning if `inlet` differs from it. */
  readonly statedInlet?: {
    /** The stated inlet pressure, in Pa. */
    readonly P?: number;
    /** The stated inlet temperature, in K. */
    readonly T?: number;
  };
}

/** How a converted line compares with the line that it came from. Each ratio is the new value over the old. */
export interface LineSimilarity {
  /** The speed of the new line, in rad/s. */
  readonly angularSpeed: number;
  /** The new speed over the old. */
  readonly speedRatio: number;
  /** The new machine Mach number over the old. */
  readonly machRatio: number;
  /** The new machine Reynolds number over the old; absent for a gas without a viscosity. */
  readonly reynoldsRatio: number | undefined;
  /** The new volume ratio over the old, at the surge end of the line. */
  readonly volumeRatioAtSurge: number;
  /** The new volume ratio over the old, at the choke end of the line. */
  readonly volumeRatioAtChoke: number;
  /** Whether they are within the limits of a test after ASME PTC 10. */
  readonly isSimilar: boolean;
}

/** A map as it is stored. */
export interface SavedMap extends Omit<MapInput, 'gas' | 'inlet' | 'statedInlet'> {
  /** Marks the content as a saved map. */
  readonly format: 'realgas-map';
  /** 2 for a map that is corrected, ordered, read linearly or has vane angles. */
  readonly version: 1 | 2;
  /** The gas that the curves hold for, with its model. */
  readonly gas: SavedGas;
  /** The inlet that the curves hold for. */
  readonly inlet: {
    /** The pressure, in Pa. */
    readonly P: number;
    /** The temperature, in K. */
    readonly T: number;
  };
  /** Of a converted map: how each line compares with the one that it came from. */
  readonly similarity?: readonly LineSimilarity[];
}

/** A compressor's head and efficiency over flow and speed, for one gas and inlet. It never changes. */
export interface CompressorMap extends Omit<MapInput, 'statedInlet'> {
  /** The inlet state that the curves hold for. */
  readonly inlet: State;
  /** By rising vane angle and speed. */
  readonly lines: readonly SpeedLine[];
  readonly method: PolytropicMethod;
  readonly warnings: readonly Warning[];
  /** Of a converted map, line by line. */
  readonly similarity?: readonly LineSimilarity[];
  /** The map as plain data, which `loadMap` reads back. */
  toJSON(): SavedMap;
}

/** `notes` are those of `readCurves`, and `similarity` that of a map that is made anew. */
const KEYS = [
  'gas',
  'inlet',
  'lines',
  'diameter',
  'width',
  'method',
  'name',
  'warnings',
  'notes',
  'similarity',
  'statedInlet',
  'correctedTo',
  'reading',
];
/** Relative: what rounding and a barometer's changes leave between two statements of one inlet. */
const SAME_INLET = 1e-3;

function inletWarnings(inlet: State, stated: unknown = {}): Warning[] {
  const fields = check.record('statedInlet', stated, ['P', 'T']);
  return (['P', 'T'] as const).flatMap((name) => {
    const value = check.positive(`${name} of statedInlet`, fields[name] ?? inlet[name]);
    const [own, given] = [value, inlet[name]].map((one) => `${check.show(one)} ${name === 'P' ? 'Pa' : 'K'}`);
    const message = `The curves' file states an inlet at ${own}, but they are taken to hold at ${given}.`;
    return Math.abs(value / inlet[name] - 1) > SAME_INLET ? { code: 'assumed', message } : [];
  });
}

/** A map that was converted has another inlet, and keeps its reference. */
function checkedReference(given: unknown, inlet: State, isConverted: boolean) {
  const fields = check.record('correctedTo', given, ['P', 'T']);
  const [P, T] = ['P', 'T'].map((key) => check.positive(`${key} of correctedTo`, fields[key]));
  if (isConverted || Math.abs(P / inlet.P - 1) + Math.abs(T / inlet.T - 1) < 1e-9) return { P, T };
  throw check.invalid(
    `The curves are corrected to ${check.show(P)} Pa and ${check.show(T)} K. Make the map with that inlet, and then use convertMap for another.`,
  );
}

class CheckedMap {
  toJSON(this: CompressorMap): SavedMap {
    const { gas, inlet, ...rest } = this;
    // A saved gas has no warnings, and finds only those of its model again.
    const warnings = [...gas.warnings.filter(({ code }) => code !== 'unfitted-pair'), ...this.warnings];
    const isPlain =
      !(rest.correctedTo ?? rest.reading) &&
      rest.lines.every((line) => !line.isOrdered && line.vaneAngle === undefined);
    return {
      format: 'realgas-map',
      version: isPlain ? 1 : 2,
      gas: gas.toJSON(),
      inlet: { P: inlet.P, T: inlet.T },
      ...rest,
      warnings,
    };
  }
}

/** From fields that need no checking. */
export function mapOf({ gas, inlet, warnings, ...data }: Omit<CompressorMap, 'toJSON'>): CompressorMap {
  const distinct = warnings.filter(({ message }, i) => warnings.findIndex((other) => other.message === message) === i);
  const own = frozen({
    ...data,
    inlet: { ...inlet, warnings: [...inlet.warnings] },
    warnings: distinct.map((warning) => ({ ...warning })),
  });
  return Object.freeze(Object.assign(new CheckedMap(), own, { gas }));
}

/**
 * A compressor map from its speed lines. Their points may be unsorted or repeated.
 * @throws `invalid-input`, naming the line, for an efficiency above 1 or figures that no compressor has, as after a
 * wrong unit; `two-phase` for a wet inlet.
 * @example
 * const line = { angularSpeed: 1000, volumeFlow: [1, 2], polytropicHead: [9e4, 7e4], polytropicEfficiency: [0.8, 0.75] };
 * compressorMap({ gas: gas('methane'), inlet: { P: 40e5, T: 300 }, lines: [line] }).lines.length; // => 1
 */
export function compressorMap<const Given = never>(input: Accepted<MapInput, Given>): CompressorMap;
export function compressorMap(input: MapInput): CompressorMap {
  const fields = check.record('the map', input, KEYS);
  const optional = <T>(key: string, checked: (name: string, value: unknown) => T) =>
    fields[key] === undefined ? undefined : checked(key, fields[key]);
  if (!isGas(input.gas))
    throw check.invalid('A map needs a gas, as gas() returns it. A map from a worker or a file needs loadMap.');
  const suction = suctionOf(input.gas, input.inlet);
  const method = check.oneOf('method', fields.method ?? 'path', POLYTROPIC_METHODS);
  const [diameter, width] = [optional('diameter', check.positive), optional('width', check.positive)];
  if (width !== undefined && !(width < (diameter ?? 0)))
    throw check.invalid('A width needs a diameter, and is smaller than that.');
  const warnings = check.list('warnings', fields.warnings ?? [], 0).map((warning) => {
    const { code, message } = check.record('A warning', warning);
    return { code: check.text("A warning's code", code), message: check.text("A warning's message", message) };
  });
  const correctedTo = optional('correctedTo', (_, given) =>
    checkedReference(given, suction.inlet, fields.similarity !== undefined),
  );
  const reading = check.oneOf('reading', fields.reading ?? 'cubic', ['cubic', 'linear'] as const);
  warnings.push(...inletWarnings(suction.inlet, fields.statedInlet));
  const lines = checkedLines(suction, fields.lines, method, warnings);
  warnings.push(...lines.flatMap((line) => plausibilityWarnings(line, suction.inlet, diameter)).slice(0, 1));
  warnings.push(...lines.flatMap(strayWarnings));
  const similarity = optional('similarity', check.list)?.map(
    (figures) => ({ ...check.record('A similarity', figures) }) as unknown as LineSimilarity,
  );
  return mapOf({
    name: optional('name', check.text),
    ...suction,
    diameter,
    width,
    method,
    lines,
    warnings,
    similarity,
    ...(correctedTo && { correctedTo }),
    ...(reading === 'linear' && { reading }),
  });
}

/** A map that was spread or written out is checked anew. */
export function checkedMap(map: CompressorMap): CompressorMap {
  return (map as unknown) instanceof CheckedMap ? map : compressorMap(map);
}
