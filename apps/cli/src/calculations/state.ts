import { attempt } from '@realgas/core';
import {
  type FitPoints,
  type Gas,
  type PhaseOption,
  RealGasError,
  type State,
  type StateInput,
  sonicState,
} from '@realgas/toolkit';
import type { Invocation } from '../invocation.js';
import { type Calculation, figure, splitTables, stateTable, warningsWithPhases } from './calculation.js';

export function phaseOption(flags: Invocation): PhaseOption {
  return flags.has('phase') ? { phase: flags.text('phase') as PhaseOption['phase'] } : {};
}

/** At the state and its sonic state, or, where that is wet, over a modest compression. */
export function fitAround(source: Gas, state: State): FitPoints {
  const sonic = attempt(() => sonicState(source, state));
  return sonic instanceof RealGasError || sonic.split ? { inlet: state, P: 1.3 * state.P } : { states: [state, sonic] };
}

export function stateCalculation(flags: Invocation): Calculation {
  const given = flags.quantities({
    P: 'pressure',
    T: 'temperature',
    rho: 'density',
    h: 'specificEnergy',
    s: 'specificEntropy',
    u: 'specificEnergy',
    quality: 'fraction',
  });
  const input = { ...given, ...phaseOption(flags) } as unknown as StateInput;
  return {
    fit: (source) => fitAround(source, source.state(input)),
    run(gas) {
      const state = gas.state(input);
      const figures = [
        figure('P', 'P', 'pressure', state.P),
        figure('T', 'T', 'temperature', state.T),
        figure('rho', 'rho', 'density', state.rho),
        figure('cp', 'cp', 'specificEntropy', state.cp),
        figure('a', 'a', 'velocity', state.a),
      ];
      return {
        result: state,
        tables: [stateTable({ state }), ...splitTables(state)],
        figures: figures.filter(({ name }) => !(name in given)),
        warnings: warningsWithPhases(state),
      };
    },
  };
}
