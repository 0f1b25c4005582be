import { attempt, isGas } from '@realgas/core';
import {
  createMixture,
  describeGas,
  findFluid,
  listBlends,
  listFluids,
  listPresets,
  RealGasError,
  saveGas,
} from '@realgas/toolkit';
import { modelsCovering, whyNoReference } from '@realgas/toolkit/internal';
import type { Invocation } from '../invocation.js';
import { align, note, print, printJson, renderTable } from '../report.js';
import { dryGas } from '../substance.js';

/** Lists the fluids and presets, those that match a word, or describes one gas. */
export async function fluids(flags: Invocation, query: string | undefined): Promise<void> {
  const word = query?.toLowerCase() ?? '';
  const exact = attempt(() => findFluid(query ?? ''));
  const matches = listFluids().filter((fluid) =>
    [fluid.id, fluid.formula, fluid.cas, ...fluid.aliases].some((name) => name.toLowerCase().includes(word)),
  );
  const found = exact instanceof RealGasError ? matches : [exact];
  if (flags.isOn('save') || found.length === 0) return describe(flags, query);
  flags.checkAllUsed();
  if (flags.isOn('json')) return printJson(found.map(({ cp0OverR: _table, ...constants }) => constants));

  const columns = [
    { label: 'name' },
    { label: 'formula' },
    { label: 'CAS' },
    { label: 'g/mol' },
    { label: 'Tc', kind: 'temperature' },
    { label: 'Pc', kind: 'pressure' },
    { label: 'omega' },
  ] as const;
  const records = found.map(({ id, formula, cas, molarMass, Tc, Pc, omega }) => [
    id,
    formula,
    cas,
    1000 * molarMass,
    Tc,
    Pc,
    omega,
  ]);
  print(renderTable({ columns, records }, flags.units));
  if (found.length === 1) {
    const models = modelsCovering(flags.project.plugins, createMixture([[found[0], 1]]));
    print(`\nModels: ${models.map(({ id }) => id).join(', ')}\nSource: ${found[0].source}`);
  }
  if (query === undefined)
    print(
      `\nPresets and blends\n${align(
        [...listPresets(), ...listBlends()].map(({ name, description }) => [name, description]),
        2,
      )}`,
    );
}

async function describe(flags: Invocation, query: string | undefined): Promise<void> {
  const substance = await dryGas(flags, query);
  const model = flags.text('model');
  const gas = flags.project.gas(substance, { ...flags.gasSettings(), model });
  flags.checkAllUsed();
  const fallback = (model ?? flags.project.config.model) === undefined && !isGas(substance) && whyNoReference(gas);
  if (fallback) note(`Note: ${fallback}`);
  if (!flags.isOn('save') && !flags.isOn('json')) return print(describeGas(gas));
  process.stdout.write(saveGas(gas));
  flags.warn(gas.warnings);
}

export function models(flags: Invocation): void {
  const { plugins, config } = flags.project;
  if (flags.isOn('json')) printJson(plugins.map(({ id, name, description }) => ({ id, name, description })));
  else {
    print(
      align(
        plugins.map(({ id, description }) => [id, description]),
        2,
      ),
    );
    print(
      `\nWith no --model, ${config.model ? `this project uses ${config.model}` : 'the first of these that covers the gas is used'}.`,
    );
  }
}
