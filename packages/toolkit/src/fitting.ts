// What must be known before the pseudo-perfect model is fitted.
import { type EosPlugin, type Gas, isGas } from '@realgas/core';
import type { Basis, Composition } from '@realgas/fluids';
import type { ModelSettings } from './gas.js';
import { chooseModel } from './models.js';
import type { Project } from './project.js';

type Substance = Composition | Gas | undefined;

/** Whether a saved gas or the config gives the constants, so that there is nothing to fit. */
export function hasConstants(project: Project, substance: Substance): boolean {
  return Boolean((isGas(substance) && substance.options.constants) || project.config.options?.constants);
}

/** The model to fit to: the named one, or else the config's, or else the most accurate. */
export function sourceModel(
  project: Project,
  substance: Substance,
  basis: Basis | undefined,
  named: string | undefined,
  settings: ModelSettings,
): EosPlugin {
  const { mixture } = project.gas(substance, { model: 'ideal', basis });
  return chooseModel(project.plugins, mixture, named ?? project.config.options?.source, {
    ...project.config.options,
    ...settings,
  });
}
