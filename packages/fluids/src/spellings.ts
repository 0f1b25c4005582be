/** What engineers type beyond the names, formulas and aliases in the records, by fluid id. */
export const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  methane: ['C1', 'nC1'],
  ethane: ['C2', 'nC2'],
  propane: ['C3', 'nC3'],
  isobutane: ['iC4', 'iC4H10', 'i-butane', '2-methylpropane'],
  'n-butane': ['nC4', 'normal butane'],
  isopentane: ['iC5', 'iC5H12', '2-methylbutane'],
  'n-pentane': ['nC5', 'normal pentane'],
  neopentane: ['neoC5', '2,2-dimethylpropane'],
  isohexane: ['iC6', '2-methylpentane'],
  'n-hexane': ['C6', 'nC6'],
  'n-heptane': ['C7', 'nC7'],
  'n-octane': ['C8', 'nC8'],
  'n-nonane': ['C9', 'nC9'],
  'n-decane': ['C10', 'nC10'],
  'n-undecane': ['nC11'],
  'n-dodecane': ['nC12'],
  ethylene: ['ethene', 'C2='],
  propylene: ['propene', 'C3='],
  isobutene: ['isobutylene', 'iC4='],
  water: ['steam', 'water vapor', 'water vapour'],
  methanol: ['CH3OH', 'MeOH'],
  ethanol: ['C2H5OH', 'EtOH'],
  'dimethyl-ether': ['CH3OCH3'],
  'carbon-dioxide': ['sCO2'],
  'nitrous-oxide': ['R744A'],
  'sulfur-dioxide': ['R764'],
  krypton: ['R784'],
  'vinyl-chloride': ['R1140'],
  cyclopropane: ['RC270'],
};

/** Carbon numbers that do not say which isomer. */
export const AMBIGUOUS: Readonly<Record<string, readonly string[]>> = {
  c4: ['n-butane', 'isobutane'],
  c5: ['n-pentane', 'isopentane', 'neopentane'],
};
