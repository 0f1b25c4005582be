import { attempt } from '@realgas/core';
import {
  compare,
  compress,
  type FitPoints,
  type Gas,
  MODELS,
  nozzleFlow,
  type Process,
  type Ranking,
  RealGasError,
  rankModels,
  type State,
} from '@realgas/toolkit';
import type { Figure, ModelResult, PlotPoint } from '../messages.js';
import type { Study } from '../study.js';

const PATH_STEPS = 10;

export const plotPointOf = ({ T, P, h, s }: State): PlotPoint => ({ T, P, h, s });

const figure = (label: string, kind: Figure['kind'], value: number | undefined): Figure => ({ label, kind, value });

export function fitOf({ inlet, task }: Study): FitPoints {
  return {
    inlet,
    P: task.kind === 'compress' ? task.duty.P : task.kind === 'nozzle' ? task.backPressure : 1.3 * inlet.P,
  };
}

function polytrope(gas: Gas, { inlet, outlet, pressureRatio, polytropicEfficiency }: Process): State[] {
  const between = Array.from({ length: PATH_STEPS - 1 }, (_, i) =>
    attempt(
      () =>
        compress(
          gas,
          inlet,
          { pressureRatio: pressureRatio ** ((i + 1) / PATH_STEPS), polytropicEfficiency },
          { method: 'huntington' },
        ).outlet,
    ),
  );
  return [inlet, ...between.filter((state): state is State => !(state instanceof RealGasError)), outlet];
}

function run(gas: Gas, { inlet, task }: Study): Pick<ModelResult, 'figures' | 'warnings'> & { states: State[] } {
  if (task.kind === 'state') {
    const state = gas.state(inlet);
    const figures = [
      figure('Density', 'density', state.rho),
      figure('Z', undefined, state.Z),
      figure('cp', 'specificEntropy', state.cp),
      figure('Speed of sound', 'velocity', state.a),
    ];
    const wet = state.split
      ? [
          {
            code: 'wet',
            message: `The state is two-phase: ${(100 * (state.quality ?? 0)).toFixed(2)} % of its mass is vapor.`,
          },
        ]
      : [];
    return { figures, warnings: [...state.warnings, ...wet], states: [state] };
  }
  if (task.kind === 'compress') {
    const process = compress(gas, inlet, task.duty, { method: task.method });
    const found =
      task.duty.T === undefined
        ? figure('Outlet temperature', 'temperature', process.outlet.T)
        : figure('Polytropic efficiency', 'fraction', process.polytropicEfficiency);
    const figures = [
      figure('Polytropic head', 'head', process.polytropicHead),
      figure('Work', 'specificEnergy', process.work),
      found,
    ];
    return { figures, warnings: process.warnings, states: polytrope(gas, process) };
  }
  const area = (x: number) => task.throat * (1 + (x < 0 ? 1.5 : task.ratio - 1) * x * x);
  const nozzle = nozzleFlow(gas, inlet, {
    geometry: { area, from: -1, to: 1, stations: 21 },
    backPressure: task.backPressure,
  });
  const [shock] = nozzle.shocks;
  const figures = [
    figure('Mass flow', 'massFlow', nozzle.massFlow),
    figure('Exit Mach number', undefined, nozzle.exit.mach),
    figure('Area at shock over throat', undefined, shock && shock.area / task.throat),
  ];
  const sides = shock ? [shock.upstream, shock.downstream].map((flow) => ({ x: shock.x, static: flow.static })) : [];
  const along = [...nozzle.stations, ...sides].sort((a, b) => a.x - b.x);
  return {
    figures,
    warnings: nozzle.warnings,
    states: [nozzle.throat.total, ...along.map((station) => station.static)],
  };
}

export function compareModels(
  study: Study,
  report: (share: number, model: string) => void,
): { results: ModelResult[]; ranking: Ranking | undefined } {
  const calculate = (gas: Gas) => {
    report(MODELS.indexOf(gas.plugin) / MODELS.length, gas.model);
    return run(gas, study);
  };
  const rows = compare(study.composition, calculate, { fit: fitOf(study) });
  const ranking = attempt(() =>
    rankModels(rows, ({ figures }) => Object.fromEntries(figures.map(({ label, value }) => [label, value])), {
      within: study.within,
    }),
  );
  return {
    results: rows.map(({ model, value, error }) => ({
      model,
      figures: value?.figures ?? [],
      path: value?.states.map(plotPointOf) ?? [],
      warnings: value?.warnings ?? [],
      error: error?.message,
    })),
    ranking: ranking instanceof RealGasError ? undefined : ranking,
  };
}
