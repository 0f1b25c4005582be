import { frozen } from '../frozen.js';
import type { State } from '../state/state.js';
import { show } from '../validate.js';
import type { Warning } from '../warnings.js';

export const WET_PATH: Warning = /* @__PURE__ */ frozen({
  code: 'wet',
  message: 'Both ends are dry, but the path between them is wet.',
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
