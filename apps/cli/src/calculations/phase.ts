import { attempt, check } from '@realgas/core';
import {
  bubblePoint,
  condensationMargin,
  dewPoint,
  type Gas,
  phaseEnvelope,
  RealGasError,
  type SaturationInput,
  type State,
  saturation,
} from '@realgas/toolkit';
import type { Invocation } from '../invocation.js';
import { row } from '../report.js';
import { type Calculation, figure, type Outcome, splitTables, stateTable } from './calculation.js';

export function phaseCalculation(flags: Invocation): Calculation {
  const { P, T } = flags.quantities({ P: 'pressure', T: 'temperature' }) as { P?: number; T?: number };
  return {
    fit() {
      if (P === undefined || T === undefined)
        throw new RealGasError('unsupported', 'The pseudo-perfect model has no liquid.');
      return { total: { P, T } };
    },
    run(gas) {
      if (P !== undefined && T !== undefined) return marginAt(gas, gas.state({ P, T }));
      if (P === undefined && T === undefined) return envelopeOf(gas);
      return boundariesAt(gas, P === undefined ? { T: check.positive('T', T) } : { P });
    },
  };
}

function marginAt(gas: Gas, state: State): Outcome {
  const margin = condensationMargin(gas, state);
  const rows = [
    row('phase', undefined, state.phase),
    row('quality', undefined, state.quality),
    row('dew temperature', 'temperature', margin.dewTemperature ?? 'none'),
    row('superheat', 'temperatureDifference', margin.superheat),
    row('Mach number at saturation', undefined, margin.saturationMach ?? 'none up to 5'),
    row('  static P there', 'pressure', margin.saturationState?.P),
    row('  static T there', 'temperature', margin.saturationState?.T),
  ];
  return {
    result: { ...margin, phase: state.phase, state },
    tables: [
      { title: `Margin to condensation${margin.estimated ? ", by Aungier's estimate" : ''}`, rows },
      ...splitTables(state),
    ],
    figures: [
      figure('dewTemperature', 'dew T', 'temperature', margin.dewTemperature),
      figure('saturationMach', 'saturation Mach', undefined, margin.saturationMach),
      figure('quality', 'quality', undefined, state.quality),
    ],
    warnings: state.warnings,
  };
}

function boundariesAt(gas: Gas, input: SaturationInput): Outcome {
  const states: Record<string, State> =
    gas.mixture.fluids.length === 1 ? { ...saturation(gas, input) } : mixtureBoundaries(gas, input);
  const [name, kind] = 'T' in input ? (['P', 'pressure'] as const) : (['T', 'temperature'] as const);
  const figures = states.vapor
    ? [
        figure(name, name, kind, states.vapor[name]),
        figure('rhoLiquid', 'liquid rho', 'density', states.liquid.rho),
        figure('rhoVapor', 'vapor rho', 'density', states.vapor.rho),
      ]
    : ['dew', 'bubble'].map((point) => figure(point, `${point} ${name}`, kind, states[point]?.[name]));
  const table = { ...stateTable(states), across: Object.keys(states) };
  return {
    result: { ...states, model: gas.model },
    tables: [table],
    figures,
    warnings: Object.values(states)[0].warnings,
  };
}

function mixtureBoundaries(gas: Gas, input: SaturationInput): Record<string, State> {
  const found = {
    dew: attempt(() => dewPoint(gas, input)),
    retrogradeDew: attempt(() => dewPoint(gas, { ...input, branch: 'retrograde' })),
    bubble: attempt(() => bubblePoint(gas, input)),
  };
  const states = Object.entries(found).filter((entry): entry is [string, State] => !(entry[1] instanceof RealGasError));
  if (states.length === 0) throw found.dew;
  return Object.fromEntries(states);
}

function envelopeOf(gas: Gas): Outcome {
  const envelope = phaseEnvelope(gas);
  const { cricondentherm, cricondenbar, points } = envelope;
  const extremes = {
    across: ['cricondentherm', 'cricondenbar'],
    rows: [
      row('T', 'temperature', cricondentherm?.T ?? 'none', cricondenbar?.T ?? 'none'),
      row('P', 'pressure', cricondentherm?.P, cricondenbar?.P),
    ],
  };
  const columns = [{ label: 'line' }, { label: 'T', kind: 'temperature' }, { label: 'P', kind: 'pressure' }] as const;
  return {
    result: envelope,
    tables: [extremes, { columns, records: points.map(({ kind, T, P }) => [kind, T, P]) }],
    figures: [
      figure('cricondentherm', 'cricondentherm', 'temperature', cricondentherm?.T),
      figure('cricondenbar', 'cricondenbar', 'pressure', cricondenbar?.P),
    ],
    warnings: gas.warnings,
  };
}
