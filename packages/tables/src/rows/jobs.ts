import { type CompressorMap, type OrificeReading, orificeFlow } from '@realgas/compressor';
import {
  attempt,
  evaluateCompression,
  type Flow,
  type FlowMethod,
  flowFromStatic,
  flowFromTotal,
  type Gas,
  massFlowOf,
  mergeWarnings,
  PHASE_CODES,
  type PhaseOption,
  type PolytropicMethod,
  RealGasError,
  type StandardConditions,
  type State,
  type StateArrays,
  type StateInput,
  type StateProperty,
  states,
  staticStates,
  totalStates,
  type Warning,
} from '@realgas/core';
import { PROPERTY_NAMES, STATE_PROPERTIES } from '@realgas/core/internal';
import type { FitPoints } from '@realgas/pseudo-perfect';
import { fitAround } from '@realgas/pseudo-perfect/internal';
import { transport } from '@realgas/transport';
import type { Kind } from '@realgas/units';
import { againstMaps, MONITORING_FIELDS, type SteadyLimits } from './monitoring.js';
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
  readonly transport: boolean;
  readonly orifice: Omit<OrificeReading, 'differentialPressure'> | undefined;
  /** With maps to compare with. */
  readonly steady: Required<SteadyLimits> | undefined;
}

export type ResultCell = number | string | undefined;

/** The maps of the machine, under the model of a row's gas. */
export type MapsOf = (gas: Gas) => readonly CompressorMap[];

/** A result column. `text` marks one that is not a number. */
export type Field = readonly [name: string, kind?: Kind | 'text'];

export interface Job {
  readonly fields: readonly Field[];
  /** Why the row is not worth evaluating, if it is not. */
  screen?(values: Values): BadRow | undefined;
  fit(source: Gas, values: Values): FitPoints;
  run(gas: Gas, values: Values): { cells: ResultCell[]; warnings: readonly Warning[] };
  /** Many rows of one gas, over arrays. It gives the cells of a row, unless that has anything of its own to say. */
  runTogether?(gas: Gas, rows: readonly Values[]): (row: number) => ResultCell[] | undefined;
}

const FLOW_FIELDS: readonly Field[] = [
  ['massFlow', 'massFlow'],
  ['power', 'power'],
];

/** Below this pressure ratio, the readings are those of a machine at rest. */
const LEAST_PRESSURE_RATIO = 1.001;

/** The mass flow of a row, if its cell is good. A wet gas at the orifice costs only the flow. */
function massFlowIn(
  { flowKind, standardConditions, orifice }: JobSettings,
  gas: Gas,
  inlet: State,
  { flow, dP, orificeP = inlet.P, orificeT = inlet.T }: Values,
): { massFlow?: number; warnings: readonly Warning[] } {
  if (orifice && dP !== undefined) {
    const at = orificeP === inlet.P && orificeT === inlet.T ? inlet : { P: orificeP, T: orificeT };
    const metered = attempt(() => orificeFlow(gas, at, { ...orifice, differentialPressure: dP }));
    if (!(metered instanceof RealGasError)) return metered;
    return { warnings: [{ code: 'left-out', message: `${metered.message} There is no mass flow or power.` }] };
  }
  if (!flowKind || flow === undefined) return { warnings: [] };
  return {
    massFlow:
      flowKind === 'volumeFlow' ? flow * inlet.rho : massFlowOf(gas, inlet, { [flowKind]: flow, standardConditions }),
    warnings: [],
  };
}

function compressJob(settings: JobSettings, mapsOf: MapsOf | undefined): Job {
  const { method, phase, flowKind, orifice } = settings;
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
    fields: [...fields, ...(flowKind || orifice ? FLOW_FIELDS : []), ...(mapsOf ? MONITORING_FIELDS : [])],
    screen({ P1, P2, flow, dP, speed }) {
      if (P1 > 0 && P2 < LEAST_PRESSURE_RATIO * P1) return new BadRow('stopped', 'The pressure does not rise.');
      if (speed <= 0) return new BadRow('stopped', 'The shaft does not turn.');
      return flow <= 0 || dP <= 0 ? new BadRow('stopped', 'There is no flow.') : undefined;
    },
    fit: (_, { P1, T1, P2 }) => ({ inlet: { P: P1, T: T1 }, P: P2 }),
    run(gas, values) {
      const { P1, T1, P2, T2, speed } = values;
      const process = evaluateCompression(gas, endAt(gas, 'inlet', P1, T1), endAt(gas, 'outlet', P2, T2), options);
      const inlet = checkIsGas(gas, 'inlet', process.inlet);
      checkIsGas(gas, 'outlet', process.outlet);
      if (process.work <= 0)
        throw new RealGasError(
          'no-solution',
          'The enthalpy does not rise, so no work was done. Check the temperatures.',
        );
      const cells: ResultCell[] = [
        process.work,
        process.polytropicHead,
        process.polytropicEfficiency,
        process.isentropicHead,
        process.isentropicEfficiency,
        process.pressureRatio,
      ];
      if (!flowKind && !orifice) return { cells, warnings: process.warnings };
      const { massFlow, warnings } = massFlowIn(settings, gas, inlet, values);
      cells.push(massFlow, massFlow && massFlow * process.work);
      const against = mapsOf && massFlow && speed ? againstMaps(mapsOf(gas), gas, process, massFlow, speed) : undefined;
      if (!against) return { cells, warnings: mergeWarnings(process.warnings, warnings) };
      return {
        cells: [...cells, ...against.cells],
        warnings: [...mergeWarnings(process.warnings, warnings), ...against.warnings],
      };
    },
  };
}

const STATE_FIELDS: readonly (readonly [keyof State, (Kind | 'text')?])[] = [
  ...PROPERTY_NAMES.map((name) => [name, STATE_PROPERTIES[name].kind] as const),
  ['phase', 'text'],
  ['quality'],
];

const isOrdinary = ({ status, warned }: StateArrays, row: number) => status[row] === 0 && warned[row] === 0;

function cellIn(many: StateArrays, name: keyof State, row: number): ResultCell {
  const phase = PHASE_CODES[many.phase[row]];
  if (name === 'phase') return phase;
  return name === 'quality' && phase !== 'two-phase' ? undefined : many[name as StateProperty][row];
}

const TRANSPORT_FIELDS: readonly Field[] = [['viscosity', 'viscosity'], ['conductivity', 'conductivity'], ['prandtl']];

/** The cells under `TRANSPORT_FIELDS`, which a wet state does not have. */
function transportOf(gas: Gas, state: State): { cells: ResultCell[]; warnings: readonly Warning[] } {
  const found = attempt(() => transport(gas, state));
  if (!(found instanceof RealGasError))
    return { cells: [found.viscosity, found.conductivity, found.prandtl], warnings: found.warnings };
  return {
    cells: [],
    warnings: [...state.warnings, { code: 'left-out', message: `There are no transport properties. ${found.message}` }],
  };
}

function stateJob({ uses: [first, second], phase, transport: withTransport }: JobSettings): Job {
  const fields = STATE_FIELDS.filter(([name]) => name !== first && name !== second);
  const stateOf = (gas: Gas, values: Values) =>
    gas.state({ [first]: values[first], [second]: values[second], ...(phase && { phase }) } as unknown as StateInput);
  return {
    fields: withTransport ? [...fields, ...TRANSPORT_FIELDS] : fields,
    fit: (source, values) => fitAround(source, stateOf(source, values)),
    runTogether(gas, rows) {
      if (withTransport || first !== 'P' || second !== 'T') return () => undefined;
      const many = states(gas, { P: rows.map(({ P }) => P), T: rows.map(({ T }) => T), phase });
      return (row) => (isOrdinary(many, row) ? fields.map(([name]) => cellIn(many, name, row)) : undefined);
    },
    run(gas, values) {
      const state = stateOf(gas, values);
      const cells = fields.map(([name]) => state[name] as ResultCell);
      const more = withTransport ? transportOf(gas, state) : undefined;
      return more ? { cells: [...cells, ...more.cells], warnings: more.warnings } : { cells, warnings: state.warnings };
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
    runTogether(gas, rows) {
      if (method || uses.includes('mach') || (toward === 'static' && uses.includes('P'))) return () => undefined;
      const [P, T] = toward === 'total' ? (['P', 'T'] as const) : (['P0', 'T0'] as const);
      const given = { P: rows.map((values) => values[P]), T: rows.map((values) => values[T]) };
      const velocities = rows.map(speedOf);
      const found = (toward === 'total' ? totalStates : staticStates)(gas, given, { velocity: velocities }, { phase });
      const flowing = toward === 'total' ? states(gas, { ...given, phase }) : found;
      return (row) => {
        if (!isOrdinary(found, row)) return undefined;
        const velocity = velocities[row];
        const flow = { velocity, mach: velocity / flowing.a[row], massFlux: velocity * flowing.rho[row] };
        return [...ofState.map(([name]) => cellIn(found, name, row)), ...ofFlow.map(([name]) => flow[name])];
      };
    },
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

export function createJob(name: JobName, settings: JobSettings, mapsOf?: MapsOf): Job {
  return name === 'compress'
    ? compressJob(settings, mapsOf)
    : name === 'state'
      ? stateJob(settings)
      : flowJob(name, settings);
}
