import { attempt } from '@realgas/core';
import { fitAround } from '@realgas/pseudo-perfect/internal';
import {
  compare,
  compress,
  type FitPoints,
  type Gas,
  gas as gasOf,
  loadMap,
  MODELS,
  mapPoint,
  nozzleFlow,
  type Process,
  RealGasError,
  type State,
} from '@realgas/toolkit';
import { mapFigures, nozzleFigures, processFigures, rankByFigures, stateFigures } from '@realgas/toolkit/figures';
import { mapFit, mapFor } from '@realgas/toolkit/maps';
import type { Comparison, MapView, ModelResult, PlotPoint } from '../messages.js';
import type { Study, Task } from '../study.js';

const PATH_STEPS = 10;

export const plotPointOf = ({ T, P, h, s }: State): PlotPoint => ({ T, P, h, s });

const mapOf = (gas: Gas, inlet: Study['inlet'], { map }: Task & { kind: 'map' }) => mapFor([loadMap(map)], gas, inlet);

export function mapViewOf({ composition, inlet, task }: Study): MapView | undefined {
  if (task.kind !== 'map') return undefined;
  const map = attempt(() => mapOf(gasOf(composition), inlet, task));
  if (map instanceof RealGasError) return undefined;
  const point = attempt(() => mapPoint(map, task.condition));
  return { lines: map.lines, similarity: map.similarity, point: point instanceof RealGasError ? undefined : point };
}

/** Where the command fits the pseudo-perfect model for the same task. */
function fitOf({ composition, inlet, task }: Study): FitPoints {
  if (task.kind === 'map') {
    const fit = attempt(() => mapFit(mapOf(gasOf(composition), inlet, task)));
    if (!(fit instanceof RealGasError)) return fit;
  }
  if (task.kind === 'compress' || task.kind === 'nozzle')
    return task.kind === 'compress' ? { inlet, P: task.duty.P } : { total: inlet };
  return fitAround(gasOf(composition), inlet);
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
    const wet = state.split
      ? [
          {
            code: 'wet',
            message: `The state is two-phase: ${(100 * (state.quality ?? 0)).toFixed(2)} % of its mass is vapor.`,
          },
        ]
      : [];
    return { figures: stateFigures(state, inlet), warnings: [...state.warnings, ...wet], states: [state] };
  }
  if (task.kind === 'compress') {
    const process = compress(gas, inlet, task.duty, { method: task.method });
    return { figures: processFigures(process, task.duty), warnings: process.warnings, states: polytrope(gas, process) };
  }
  if (task.kind === 'map') {
    const point = mapPoint(mapOf(gas, inlet, task), task.condition);
    return { figures: mapFigures(point, task.condition), warnings: point.warnings, states: polytrope(gas, point) };
  }
  const area = (x: number) => task.throat * (1 + (x < 0 ? 1.5 : task.ratio - 1) * x * x);
  const nozzle = nozzleFlow(gas, inlet, {
    geometry: { area, from: -1, to: 1, stations: 21 },
    backPressure: task.backPressure,
  });
  const [shock] = nozzle.shocks;
  const sides = shock ? [shock.upstream, shock.downstream].map((flow) => ({ x: shock.x, static: flow.static })) : [];
  const along = [...nozzle.stations, ...sides].sort((a, b) => a.x - b.x);
  return {
    figures: nozzleFigures(nozzle),
    warnings: nozzle.warnings,
    states: [nozzle.throat.total, ...along.map((station) => station.static)],
  };
}

export function compareModels(
  study: Study,
  report: (share: number, model: string) => void,
): { results: ModelResult[]; ranking: Comparison | undefined; fit: FitPoints } {
  const calculate = (gas: Gas) => {
    report(MODELS.indexOf(gas.plugin) / MODELS.length, gas.model);
    return run(gas, study);
  };
  const fit = fitOf(study);
  const rows = compare(study.composition, calculate, { fit, models: study.models });
  const ranking = attempt(() => rankByFigures(rows, { within: study.within }));
  return {
    results: rows.map(({ model, value, error }) => ({
      model,
      figures: value?.figures ?? [],
      path: value?.states.map(plotPointOf) ?? [],
      warnings: value?.warnings ?? [],
      error: error?.message,
    })),
    ranking: ranking instanceof RealGasError ? undefined : ranking,
    fit,
  };
}
