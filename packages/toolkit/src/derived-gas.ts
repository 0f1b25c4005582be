import { type Gas, isGas } from '@realgas/core';
import type { Composition } from '@realgas/fluids';
import { type GasOptions, mergeSettings, settingsMadeWith, settingsTakenBy } from './gas.js';
import { humidified, type RelativeHumidity } from './humidity.js';
import { findModel } from './models.js';
import type { Project } from './project.js';

/** What sets the gas of one row or test point apart from the gas that was named for all. */
export interface OwnGas {
  readonly analysis?: Composition;
  readonly humidity?: RelativeHumidity;
}

/** The one way to a row's gas. Whatever changes in its composition, it keeps the named gas's settings, such as k_ij. */
export function derivedGas(
  project: Project,
  named: Gas | Composition | undefined,
  { analysis, humidity }: OwnGas,
  options: GasOptions,
): Gas {
  if (!analysis && !humidity) return project.gas(named, options);
  const { model = isGas(named) ? named.plugin : undefined } = options;
  // Fitted constants hold for one composition.
  const { constants: _constants, fit: _fit, ...kept } = isGas(named) ? settingsMadeWith(named) : {};
  const own = {
    ...mergeSettings(model === undefined ? {} : settingsTakenBy(findModel(project.plugins, model), kept), options),
    model,
  };
  if (!humidity) return project.gas(analysis, own);
  const dry = project.gas(analysis ?? named, { model: 'ideal', basis: options.basis });
  const settings = mergeSettings(project.config.options, kept, options);
  return project.gas(humidified(dry, humidity, { model, plugins: project.plugins }, settings), own);
}
