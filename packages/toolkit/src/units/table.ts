/** What a unit measures. */
export type Kind =
  | 'pressure'
  | 'pressureDifference'
  | 'temperature'
  | 'temperatureDifference'
  | 'density'
  | 'specificVolume'
  | 'specificEnergy'
  | 'specificEntropy'
  | 'velocity'
  | 'massFlow'
  | 'volumeFlow'
  | 'standardVolumeFlow'
  | 'massFlux'
  | 'power'
  | 'length'
  | 'area'
  | 'angularSpeed'
  | 'viscosity'
  | 'jouleThomson'
  | 'fraction';

/**
 * A unit: its symbol, its size in SI as exact decimals (`a*b/c`, read left to right), other spellings, and what is
 * added before scaling.
 */
export type Definition = readonly [symbol: string, size: string, spellings?: string, zero?: string];

const POUND = '0.45359237';
const PER_CUBIC_FOOT = '/0.028316846592';
const CUBIC_FOOT = PER_CUBIC_FOOT.slice(1);
const PSI = `${POUND}*9.80665/0.00064516`;

/** The first unit of each kind is the SI one. */
export const UNITS: Readonly<Record<Exclude<Kind, 'pressureDifference'>, readonly Definition[]>> = {
  pressure: [
    ['Pa', '1'],
    ['kPa', '1e3'],
    ['MPa', '1e6'],
    ['bar', '1e5'],
    ['mbar', '100', 'hPa'],
    ['atm', '101325'],
    ['psia', PSI, 'psi lbf/in2'],
    ['kgf/cm2', '98066.5', 'kg/cm2'],
    ['mmHg', '133.322387415'],
    ['inHg', '133.322387415*25.4'],
    ['inH2O', '9.80665*25.4'],
  ],
  temperature: [
    ['K', '1', 'kelvin degK'],
    ['degC', '1', 'C celsius', '273.15'],
    ['degF', '5/9', 'F fahrenheit', '459.67'],
    ['degR', '5/9', 'R rankine'],
  ],
  temperatureDifference: [
    ['K', '1'],
    ['degC', '1', 'C'],
    ['degF', '5/9', 'F'],
    ['degR', '5/9', 'R'],
  ],
  density: [
    ['kg/m3', '1', 'g/L'],
    ['g/cm3', '1e3', 'kg/L'],
    ['lb/ft3', POUND + PER_CUBIC_FOOT],
  ],
  specificVolume: [
    ['m3/kg', '1'],
    ['ft3/lb', `${CUBIC_FOOT}/${POUND}`],
  ],
  specificEnergy: [
    ['J/kg', '1', 'm2/s2 Nm/kg'],
    ['kJ/kg', '1e3'],
    ['MJ/kg', '1e6'],
    ['Btu/lb', '2326'],
    ['ft lbf/lb', '0.3048*9.80665'],
  ],
  specificEntropy: [
    ['J/(kg K)', '1', 'J/kg/K'],
    ['kJ/(kg K)', '1e3', 'kJ/kg/K'],
    ['Btu/(lb degR)', '4186.8', 'Btu/lb/R Btu/lbR Btu/lbF Btu/lbdegF'],
  ],
  velocity: [
    ['m/s', '1'],
    ['ft/s', '0.3048', 'fps'],
    ['km/h', '1/3.6'],
  ],
  massFlow: [
    ['kg/s', '1'],
    ['kg/min', '1/60'],
    ['kg/h', '1/3600'],
    ['t/h', '1/3.6'],
    ['lb/s', POUND],
    ['lb/min', `${POUND}/60`],
    ['lb/h', `${POUND}/3600`],
  ],
  volumeFlow: [
    ['m3/s', '1'],
    ['m3/min', '1/60'],
    ['m3/h', '1/3600', 'Am3/h'],
    ['m3/d', '1/86400'],
    ['ft3/s', CUBIC_FOOT],
    ['acfm', `${CUBIC_FOOT}/60`, 'cfm icfm ft3/min'],
  ],
  standardVolumeFlow: [
    ['Sm3/s', '1'],
    ['Sm3/h', '1/3600'],
    ['Sm3/d', '1/86400'],
    ['MMSm3/d', '1e6/86400'],
    ['Nm3/s', '1'],
    ['Nm3/h', '1/3600'],
    ['scfm', `${CUBIC_FOOT}/60`],
    ['MMscfd', `${CUBIC_FOOT}*1e6/86400`],
  ],
  massFlux: [
    ['kg/(m2 s)', '1', 'kg/m2/s kg/s/m2'],
    ['lb/(ft2 s)', `${POUND}/0.09290304`, 'lb/ft2/s'],
  ],
  power: [
    ['W', '1'],
    ['kW', '1e3'],
    ['MW', '1e6'],
    ['hp', `550*0.3048*${POUND}*9.80665`],
  ],
  length: [
    ['m', '1'],
    ['cm', '0.01'],
    ['mm', '0.001'],
    ['in', '0.0254'],
    ['ft', '0.3048'],
  ],
  area: [
    ['m2', '1'],
    ['cm2', '1e-4'],
    ['mm2', '1e-6'],
    ['in2', '0.00064516'],
    ['ft2', '0.09290304'],
  ],
  angularSpeed: [
    ['rad/s', '1'],
    ['rpm', '3.141592653589793238462643383279/30', '1/min'],
  ],
  viscosity: [
    ['Pa s', '1'],
    ['cP', '0.001'],
    ['uPa s', '1e-6'],
  ],
  jouleThomson: [
    ['K/Pa', '1'],
    ['K/bar', '1e-5'],
    ['degF/psi', `5/9/${POUND}/9.80665*0.00064516`],
  ],
  fraction: [
    ['-', '1'],
    ['%', '0.01'],
  ],
};
