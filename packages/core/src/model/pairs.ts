import type { Warning } from '../warnings.js';
import type { Mixture } from './mixture.js';
import type { EosPlugin } from './plugin.js';

/** A pair's parameters weigh with the product of its mole fractions, so both must exceed this. */
const LEAST_FRACTION_THAT_MATTERS = 0.01;

/** The pairs of a mixture that matter, and for which the model has no fitted parameters. */
export function unfittedPairs<Options extends object>(
  plugin: EosPlugin<Options>,
  { fluids, moleFractions }: Mixture,
  options?: Options,
): [string, string][] {
  const main = plugin.pairSource ? fluids.filter((_, i) => moleFractions[i] > LEAST_FRACTION_THAT_MATTERS) : [];
  const found: [string, string][] = [];
  for (let i = 0; i < main.length; i++) {
    for (let j = i + 1; j < main.length; j++) {
      if (plugin.pairSource?.(main[i], main[j], options).isTrusted === false) found.push([main[i].name, main[j].name]);
    }
  }
  return found;
}

export function unfittedPairWarnings<Options extends object>(
  plugin: EosPlugin<Options>,
  mixture: Mixture,
  options?: Options,
): Warning[] {
  const pairs = unfittedPairs(plugin, mixture, options).map((pair) => pair.join(' with '));
  if (pairs.length === 0) return [];
  const message = `The ${plugin.id} model has no fitted parameters for ${pairs.join(', ')}. Dense states, and dew and bubble points most of all, may be far off.`;
  return [{ code: 'unfitted-pair', message }];
}
