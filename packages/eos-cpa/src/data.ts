/**
 * b in m3/mol, epsilon in J/mol and beta: Kontogeorgis et al., Fluid Phase Equilib. 158-160 (1999) 201. a0, in
 * Pa m6/mol2, and c are the project's own fit to the vapor pressure.
 */
export const WATER = {
  a0: 0.1233,
  b: 1.4515e-5,
  Tc: 647.096,
  c: [0.7628, -0.9712, 2.1048],
  epsilon: 16655,
  beta: 0.0692,
};

/** K. k is a polynomial in u = T0/T - 1, with T held above the floor: in the cold it would run away. */
export const [T0, T_FLOOR] = [298.15, 260];

export interface WithWater {
  readonly k: readonly number[];
  /** Of a solute that bonds with water. */
  readonly solvation?: { readonly epsilon: number; readonly beta: number };
}

/**
 * Up to the butanes, the project's own fits to measurements and to IAPWS G7-04. From pentane up, the published constants as
 * in thermopack and NeqSim, with the normal alkane's for its isomers.
 */
export const WITH_WATER: Readonly<Record<string, WithWater>> = {
  'carbon-dioxide': { k: [0.0089, -0.5996, -0.5189], solvation: { epsilon: 4000, beta: 0.9167 } },
  ethane: { k: [0.0091, -0.7197, -0.845] },
  'hydrogen-sulfide': { k: [0.0932, -0.332, -0.6185], solvation: { epsilon: 8327.5, beta: 0.2803 } },
  hydrogen: { k: [-0.5567, -2.9522, -3.5292] },
  methane: { k: [-0.046, -1.0056, -0.8599] },
  nitrogen: { k: [-0.2446, -1.4793, -0.5753] },
  propane: { k: [-0.0237, -0.6126, -1.0023] },
  helium: { k: [0.1622, -3.1704, -2.7662] },
  argon: { k: [-0.0053, -1.4193, -0.45] },
  krypton: { k: [0.0054, -0.9995, -0.328] },
  xenon: { k: [0.0195, -0.7716, -0.7411] },
  oxygen: { k: [0.0323, -1.4727, -0.6347] },
  'carbon-monoxide': { k: [-0.3248, -1.2522, -1.405] },
  'n-butane': { k: [-0.0388, -0.312, -0.5193] },
  isobutane: { k: [-0.0948, -0.312, -0.5193] },
  'n-pentane': { k: [0.0615, 0, 0] },
  isopentane: { k: [0.0615, 0, 0] },
  neopentane: { k: [0.0615, 0, 0] },
  'n-hexane': { k: [0.0355, 0, 0] },
  isohexane: { k: [0.0355, 0, 0] },
  'n-heptane': { k: [0.0095, 0, 0] },
  'n-octane': { k: [-0.0165, 0, 0] },
  'n-nonane': { k: [-0.0425, 0, 0] },
  'n-decane': { k: [-0.0685, 0, 0] },
  'n-undecane': { k: [-0.0945, 0, 0] },
  'n-dodecane': { k: [-0.1205, 0, 0] },
};
