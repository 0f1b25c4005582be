import {
  evaluateCompression,
  type Flow,
  type FlowMethod,
  flowFromStatic,
  flowFromTotal,
  type Gas,
  massFlowOf,
  mergeWarnings,
  type PhaseOption,
  type PolytropicMethod,
  PROPERTY_NAMES,
  RealGasError,
  STATE_PROPERTIES,
  type StandardConditions,
  type State,
  type StateInput,
  type Warning,
} from '@realgas/core';
import { type FitPoints, fitAround } from '@realgas/pseudo-perfect';
import type { Kind } from '@realgas/units';
import type { JobName, QuantityName } from './quantities.js';

/** A row's quantities, in SI. Only those that the job uses are there, and a flow only if its cell is good. */
export type Values = Record<QuantityName, number>;

/** A row that cannot be evaluated for a reason of its own, not the library's. */
export class BadRow {
  readonly code: 'bad-value' | 'stopped' | 'skipped';
  readonly message: string;

  constructor(code: BadRow['code'], message: string) {
    this.code = code;
    this.message = message;
  }
}

export interface JobSettings extends PhaseOption {
  readonly uses: readonly QuantityName[];
  readonly method: string | undefined;
  readonly flowKind: Kind | undefined;
  readonly standardConditions: StandardConditions | undefined;
}

/** A result column. `text` marks one that is not a number. */
export type Field = readonly [name: string, kind?: Kind | 'text'];

export interface Job {
  readonly fields: readonly Field[];
  /** Why the row is not worth evaluating, if it is not. */
  screen?(values: Values): BadRow | undefined;
  fit(source: Gas, values: Values): FitPoints;
  run(gas: Gas, values: Values): { cells: (number | string | undefined)[]; warnings: readonly Warning[] };
}

/** Below this pressure ratio, the readings are those of a machine at rest. */
const LEAST_PRESSURE_RATIO = 1.001;

function compressJob({ method, phase, flowKind, standardConditions }: JobSettings): Job {
  const options = { method: method as PolytropicMethod | undefined, phase };
  const checkIsGas = (gas: Gas, name: string, state: State) => {
    const isLiquid = state.phase === 'liquid' && !phase && state.P < (gas.eos.critical?.P ?? 0);
    if (!state.split && !isLiquid) return state;
    throw new RealGasError(
      'two-phase',
      `The ${name} is ${state.split ? `wet, with quality ${state.quality?.toFixed(5)}` : 'liquid'}.`,
    );
  };
  // A path is slow to trace from a wet end, so its ends are looked at first; the other methods are spared that.
  const endAt = (gas: Gas, name: string, P: number, T: number) =>
    (method ?? 'path') === 'path' ? checkIsGas(gas, name, gas.state(phase ? { P, T, phase } : { P, T })) : { P, T };
  const fields: Field[] = [
    ['work', 'specificEnergy'],
    ['polytropicHead', 'head'],
    ['polytropicEfficiency'],
    ['isentropicHead', 'head'],
    ['isentropicEfficiency'],
    ['pressureRatio'],
  ];
  return {
    fields: flowKind ? [...fields, ['massFlow', 'massFlow'], ['power', 'power']] : fields,
    screen({ P1, P2, flow }) {
      if (P1 > 0 && P2 < LEAST_PRESSURE_RATIO * P1) return new BadRow('stopped', 'The pressure does not rise.');
      return flow <= 0 ? new BadRow('stopped', 'There is no flow.') : undefined;
    },
    fit: (_, { P1, T1, P2 }) => ({ inlet: { P: P1, T: T1 }, P: P2 }),
    run(gas, { P1, T1, P2, T2, flow }) {
      const process = evaluateCompression(gas, endAt(gas, 'inlet', P1, T1), endAt(gas, 'outlet', P2, T2), options);
      const inlet = checkIsGas(gas, 'inlet', process.inlet);
      checkIsGas(gas, 'outlet', process.outlet);
      if (process.work <= 0)
        throw new RealGasError(
          'no-solution',
          'The enthalpy does not rise, so no work was done. Check the temperatures.',
        );
      const cells: (number | undefined)[] = [
        process.work,
        process.polytropicHead,
        process.polytropicEfficiency,
        process.isentropicHead,
        process.isentropicEfficiency,
        process.pressureRatio,
      ];
      if (flowKind && flow === undefined) cells.push(undefined, undefined);
      else if (flowKind) {
        const massFlow =
          flowKind === 'volumeFlow'
            ? flow * inlet.rho
            : massFlowOf(gas, inlet, { [flowKind]: flow, standardConditions });
        cells.push(massFlow, massFlow * process.work);
      }
      return { cells, warnings: process.warnings };
    },
  };
}

const STATE_FIELDS: readonly (readonly [keyof State, (Kind | 'text')?])[] = [
  ...PROPERTY_NAMES.map((name) => [name, STATE_PROPERTIES[name].kind] as const),
  ['phase', 'text'],
  ['quality'],
];

function stateJob({ uses: [first, second], phase }: JobSettings): Job {
  const fields = STATE_FIELDS.filter(([name]) => name !== first && name !== second);
  const stateOf = (gas: Gas, values: Values) =>
    gas.state({ [first]: values[first], [second]: values[second], ...(phase && { phase }) } as unknown as StateInput);
  return {
    fields,
    fit: (source, values) => fitAround(source, stateOf(source, values)),
    run(gas, values) {
      const state = stateOf(gas, values);
      return { cells: fields.map(([name]) => state[name] as number | string | undefined), warnings: state.warnings };
    },
  };
}

function flowJob(toward: 'total' | 'static', { uses, method, phase }: JobSettings): Job {
  const options = { method: method as FlowMethod | undefined, phase };
  const speedOf = ({ velocity, vx = 0, vy = 0, vz = 0, rho, momentumX, momentumY = 0, momentumZ = 0 }: Values) =>
    momentumX === undefined
      ? Math.abs(velocity ?? Math.sqrt(vx * vx + vy * vy + vz * vz))
      : Math.hypot(momentumX, momentumY, momentumZ) / rho;
  const flowOf = (gas: Gas, values: Values): Flow => {
    const { P, T, P0, T0, mach } = values;
    const motion = mach === undefined ? { velocity: speedOf(values) } : { mach };
    return toward === 'total'
      ? flowFromStatic(gas, { P, T }, motion, options)
      : flowFromTotal(gas, { P: P0, T: T0 }, P === undefined ? motion : { P }, options);
  };
  const ofState = STATE_FIELDS.filter(([name]) => ['P', 'T', 'rho', 'h', 's', 'a', 'phase'].includes(name));
  const ofFlow = ([['velocity', 'velocity'], ['mach'], ['massFlux', 'massFlux']] as const).filter(
    ([name]) => !uses.includes(name as QuantityName),
  );
  return {
    fields: [...ofState.map(([name, kind]): Field => [`${toward}.${name}`, kind]), ...ofFlow],
    fit: (source, values) => ({ total: flowOf(source, values).total }),
    run(gas, values) {
      const flow = flowOf(gas, values);
      const cells = [
        ...ofState.map(([name]) => flow[toward][name] as number | string),
        ...ofFlow.map(([name]) => flow[name]),
      ];
      return { cells, warnings: mergeWarnings(flow.static.warnings, flow.total.warnings) };
    },
  };
}

export function createJob(name: JobName, settings: JobSettings): Job {
  return name === 'compress' ? compressJob(settings) : name === 'state' ? stateJob(settings) : flowJob(name, settings);
}
