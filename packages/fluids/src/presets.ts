/** A named composition. */
export interface Preset {
  /** The name to give as a composition, such as `gulf-coast`. */
  readonly name: string;
  /** What the mixture is, in a few words. */
  readonly description: string;
  /** Mole per cent by fluid id. */
  readonly composition: Readonly<Record<string, number>>;
}

const NATURAL_GAS = [
  'methane',
  'nitrogen',
  'carbon-dioxide',
  'ethane',
  'propane',
  'isobutane',
  'n-butane',
  'isopentane',
  'n-pentane',
  'n-hexane',
];

function naturalGas(name: string, kind: string, percentages: readonly number[]): Preset {
  const composition = Object.fromEntries(percentages.map((value, i) => [NATURAL_GAS[i], value]));
  return { name, description: `${kind} natural gas, from NIST's AGA8 test data`, composition };
}

/**
 * The built-in mixtures.
 * @throws Nothing.
 * @example
 * listPresets()[0].composition.oxygen; // => 20.96
 */
export function listPresets(): Preset[] {
  return [
    { name: 'air', description: 'Dry air', composition: { nitrogen: 78.12, oxygen: 20.96, argon: 0.92 } },
    naturalGas('gulf-coast', 'Lean', [96.5222, 0.2595, 0.5956, 1.8186, 0.4596, 0.0977, 0.1007, 0.0473, 0.0324, 0.0664]),
    naturalGas(
      'amarillo',
      'Pipeline',
      [90.6724, 3.1284, 0.4676, 4.5279, 0.828, 0.1037, 0.1563, 0.0321, 0.0443, 0.0393],
    ),
    naturalGas('ekofisk', 'Rich', [85.9063, 1.0068, 1.4954, 8.4919, 2.3015, 0.3486, 0.3506, 0.0509, 0.048]),
  ];
}
