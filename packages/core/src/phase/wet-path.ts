import { frozen } from '../frozen.js';
import type { State } from '../state/state.js';
import type { StateSolver } from '../state/state-solver.js';
import { show } from '../validate.js';
import type { Warning } from '../warnings.js';

export const WET_PATH: Warning = /* @__PURE__ */ frozen({
  code: 'wet',
  message: 'Neither end is wet, but the path between them is.',
});

/** A warning if the state is two-phase. */
export function wetWarning(name: string, state: State): Warning[] {
  if (state.solidFraction !== undefined)
    return [{ code: 'may-freeze', message: `The ${name} holds a solid: ${show(state.solidFraction)} of its mass.` }];
  if (state.split === undefined) return [];
  return [
    {
      code: 'wet',
      message: `The ${name} is wet: quality ${show(state.quality)} at T = ${show(state.T)} K, P = ${show(state.P)} Pa.`,
    },
  ];
}

/** Of a compression whose inlet is liquid. Above the critical pressure nothing boils, and an imposed phase was meant. */
export function liquidInletWarning({ eos, imposed }: StateSolver, { T, P }: State): Warning[] {
  if (imposed !== undefined || P >= (eos.critical?.P ?? 0)) return [];
  return [{ code: 'wet', message: `The inlet is liquid at T = ${show(T)} K, P = ${show(P)} Pa, so this is a pump.` }];
}
