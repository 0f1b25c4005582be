// The study of Racoți and Berbente: gas-dynamic functions of hot air with variable heat capacity, beside gamma = 1.4.
import { gas, gasDynamicFunctions } from 'realgas';

const air = gas({ N2: 79, O2: 21 }, { model: 'ideal' });
const rows = gasDynamicFunctions(air, { P: 50e5, T: 2500 }, [0, 0.5, 1, 1.5, 2, 3, 4, 5], { gamma: 1.4 });

console.table(
  rows.map(({ mach, temperatureRatio, pressureRatio, gamma, constantGamma }) => ({
    Mach: mach,
    'T/T0': temperatureRatio.toPrecision(4),
    'T/T0 at 1.4': constantGamma.temperatureRatio.toPrecision(4),
    'P/P0': pressureRatio.toPrecision(4),
    'P/P0 at 1.4': constantGamma.pressureRatio.toPrecision(4),
    gamma: gamma.toFixed(4),
  })),
);
