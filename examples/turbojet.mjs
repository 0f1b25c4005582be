// A turbojet on the test stand, station by station, with compressor air bled off to cool the turbine.
import { combustor, compressor, createOxidizer, flowFromTotal, mixer, pressureLoss, turbine } from 'realgas';

const air = createOxidizer('air');
const ambient = { gas: air, state: air.state({ P: 101325, T: 288.15 }), massFlow: 50 };
const coolingShare = 0.08;

const face = pressureLoss(ambient, { pressureRatio: 0.99 });
const compressed = compressor(face, { pressureRatio: 20, polytropicEfficiency: 0.9 });
const cooling = { ...compressed, massFlow: coolingShare * compressed.massFlow };
const burnt = combustor(
  { ...compressed, massFlow: compressed.massFlow - cooling.massFlow },
  { fuel: 'jet-a', T: 1600, efficiency: 0.995, pressureRatio: 0.95 },
);
const mixed = mixer([burnt, cooling]);
const expanded = turbine(mixed, { power: compressed.power, polytropicEfficiency: 0.89 });
const exhaust = pressureLoss(expanded, { pressureRatio: 0.98 });
const jet = flowFromTotal(exhaust.gas, exhaust.state, { P: ambient.state.P });

const stations = {
  '0 ambient': ambient,
  '2 face': face,
  '3 compressor': compressed,
  '4 combustor': burnt,
  '4.1 cooled': mixed,
  '5 turbine': expanded,
  '7 nozzle': exhaust,
};
console.table(
  Object.entries(stations).map(([station, { state, massFlow }]) => ({
    station,
    'total P [bar]': (state.P / 1e5).toFixed(3),
    'total T [K]': state.T.toFixed(1),
    'flow [kg/s]': massFlow.toFixed(3),
  })),
);
const thrust = exhaust.massFlow * jet.velocity;
console.log(
  `Fully expanded: thrust ${(thrust / 1e3).toFixed(2)} kN, fuel ${((1e6 * burnt.fuelFlow) / thrust).toFixed(2)} g/(kN s)`,
);
