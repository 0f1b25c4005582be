// What the commands must know before they fit the pseudo-perfect model.
import { isGas } from '@realgas/core';
import type { Basis, Composition, EosPlugin, Gas } from '@realgas/toolkit';
import type { Project } from '@realgas/toolkit/config';
import { chooseModel } from '@realgas/toolkit/internal';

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
): EosPlugin {
  const { mixture } = project.gas(substance, { model: 'ideal', basis });
  return chooseModel(project.plugins, mixture, named ?? project.config.options?.source);
}
