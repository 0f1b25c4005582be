import { fitAround } from '@realgas/pseudo-perfect';
import type { PhaseOption, StateInput } from '@realgas/toolkit';
import { REFERENCE_STATE } from '@realgas/units/internal';
import type { Invocation } from '../invocation.js';
import { note } from '../report.js';
import { type Calculation, figure, splitTables, stateTable, warningsWithPhases } from './calculation.js';

export function phaseOption(flags: Invocation): PhaseOption {
  return flags.has('phase') ? { phase: flags.text('phase') as PhaseOption['phase'] } : {};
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
  if ((given.h ?? given.s ?? given.u) !== undefined) note(`Note: ${REFERENCE_STATE}`);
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
