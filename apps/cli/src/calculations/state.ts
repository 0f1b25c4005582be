import { INPUT_NAMES, STATE_PROPERTIES } from '@realgas/core';
import { fitAround } from '@realgas/pseudo-perfect';
import type { PhaseOption, StateInput } from '@realgas/toolkit';
import { stateFigures } from '@realgas/toolkit/figures';
import { REFERENCE_STATE } from '@realgas/units/internal';
import type { Invocation } from '../invocation.js';
import { note } from '../report.js';
import { type Calculation, splitTables, stateTable, warningsWithPhases } from './calculation.js';

export function phaseOption(flags: Invocation): PhaseOption {
  return flags.has('phase') ? { phase: flags.text('phase') as PhaseOption['phase'] } : {};
}

export function stateCalculation(flags: Invocation): Calculation {
  const given = flags.quantities(
    Object.fromEntries(
      INPUT_NAMES.map((name) => [name, name === 'quality' ? 'fraction' : STATE_PROPERTIES[name].kind]),
    ),
  );
  const input = { ...given, ...phaseOption(flags) } as unknown as StateInput;
  if ((given.h ?? given.s ?? given.u) !== undefined) note(`Note: ${REFERENCE_STATE}`);
  return {
    fit: (source) => fitAround(source, source.state(input)),
    run(gas) {
      const state = gas.state(input);
      return {
        result: state,
        tables: [stateTable({ state }), ...splitTables(state)],
        figures: stateFigures(state, given),
        warnings: warningsWithPhases(state),
      };
    },
  };
}
