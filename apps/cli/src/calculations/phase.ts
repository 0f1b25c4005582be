import { attempt, check, mergeWarnings } from '@realgas/core';
import {
  bubblePoint,
  condensationMargin,
  dewPoint,
  type EnvelopePoint,
  type Gas,
  type PhaseEnvelope,
  phaseEnvelope,
  RealGasError,
  type SaturationInput,
  type State,
  saturation,
} from '@realgas/toolkit';
import { figure } from '@realgas/toolkit/figures';
import type { Invocation } from '../invocation.js';
import { row, type Table } from '../report.js';
import { type Calculation, type Outcome, splitTables, stateTable, warningsWithPhases } from './calculation.js';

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
    tables: [{ title: `Margin to condensation${margin.estimated ? ', estimated' : ''}`, rows }, ...splitTables(state)],
    figures: [
      figure('dewTemperature', 'dew T', 'temperature', margin.dewTemperature),
      figure('saturationMach', 'saturation Mach', undefined, margin.saturationMach),
      figure('quality', 'quality', undefined, state.quality),
    ],
    warnings: mergeWarnings(margin.warnings, warningsWithPhases(state)),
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
    warnings: mergeWarnings(...Object.values(states).map(({ warnings }) => warnings)),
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

function pointsTable(points: readonly EnvelopePoint[], title?: string): Table {
  const columns = [{ label: 'line' }, { label: 'T', kind: 'temperature' }, { label: 'P', kind: 'pressure' }] as const;
  return { title, columns, records: points.map(({ kind, T, P }) => [kind, T, P]) };
}

function landmarksTable({ cricondentherm, cricondenbar, critical }: PhaseEnvelope, title?: string): Table {
  const landmarks = [cricondentherm, cricondenbar, critical];
  const rows = [
    row('T', 'temperature', ...landmarks.map((point) => point?.T ?? 'none')),
    row('P', 'pressure', ...landmarks.map((point) => point?.P)),
  ];
  return { title, across: ['cricondentherm', 'cricondenbar', 'critical point'], rows };
}

function envelopeOf(gas: Gas): Outcome {
  const envelope = phaseEnvelope(gas);
  const { cricondentherm, cricondenbar, critical, points, waterDew, nonAqueous } = envelope;
  const title = waterDew && 'Outermost boundary';
  const inner = 'Envelope of the other components';
  return {
    result: envelope,
    tables: [
      landmarksTable(envelope, title),
      ...(nonAqueous ? [landmarksTable(nonAqueous, inner)] : []),
      pointsTable(points, title),
      ...(waterDew ? [pointsTable(waterDew, 'Water dew line')] : []),
      ...(nonAqueous ? [pointsTable(nonAqueous.points, inner)] : []),
    ],
    figures: [
      figure('cricondentherm', 'cricondentherm', 'temperature', cricondentherm?.T),
      figure('cricondenbar', 'cricondenbar', 'pressure', cricondenbar?.P),
      figure('criticalT', 'critical T', 'temperature', critical?.T),
    ],
    warnings: mergeWarnings(envelope.warnings, nonAqueous?.warnings ?? []),
  };
}
