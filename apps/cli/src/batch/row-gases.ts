import { attempt } from '@realgas/core';
import { type Basis, type Composition, type Gas, type ModelSettings, RealGasError } from '@realgas/toolkit';
import type { Project } from '@realgas/toolkit/config';
import { findModel, settingsFor } from '@realgas/toolkit/internal';
import { hasConstants, sourceModel } from '../fitting.js';

const MOST_CACHED = 128;

/** How to make the gas of a row under each model. */
export interface GasPlan {
  /** Undefined stands for the most accurate model that covers the row's gas. */
  readonly models: readonly (string | undefined)[];
  readonly settings: ModelSettings & { readonly basis?: Basis };
  /** What the pseudo-perfect model is fitted to. */
  readonly source: string | undefined;
}

/** A gas that is ready, or one to be fitted for each row. */
export interface RowGas {
  readonly gas: Gas;
  readonly needsFit: boolean;
}

/** The gases of one composition, one for each model. */
export function gasesOf(
  project: Project,
  plan: GasPlan,
  substance: Composition | Gas | undefined,
): (RowGas | RealGasError)[] {
  const { basis, ...settings } = plan.settings;
  return plan.models.map((named) =>
    attempt(() => {
      const needsFit = named === 'pseudo-perfect' && !hasConstants(project, substance);
      const model = needsFit ? sourceModel(project, substance, basis, plan.source) : named;
      // Of several models, each takes the settings that are its own.
      const own = plan.models.length === 1 ? settings : settingsFor(findModel(project.plugins, model ?? ''), settings);
      return { gas: project.gas(substance, { ...own, basis, model }), needsFit };
    }),
  );
}

/** Keeps the gases of recent compositions, since an analyser reports far less often than the other instruments. */
export function cachedGases(
  project: Project,
  plan: GasPlan,
  fluids: readonly string[],
): (amounts: readonly number[]) => (RowGas | RealGasError)[] {
  const cache = new Map<string, (RowGas | RealGasError)[]>();
  return (amounts) => {
    const key = amounts.join();
    const gases =
      cache.get(key) ??
      gasesOf(
        project,
        plan,
        fluids.map((fluid, i) => [fluid, amounts[i]] as const),
      );
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(key, gases);
    return gases;
  };
}

export function throwIfAllFail(gases: readonly (RowGas | RealGasError)[]): void {
  if (gases.every((gas) => gas instanceof RealGasError)) throw gases[0];
}
