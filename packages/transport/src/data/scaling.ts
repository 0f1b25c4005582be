// Residual-entropy scaling. NOTICE credits the tables that the published numbers were read from.
import type { Term } from '../forms.js';

export const ORIGINS = {
  fit: "this project's own fit to the fluid's reference correlation",
  yang2022: 'Yang, Xiao, Thol, Richter and Bell, Int. J. Thermophys. 43 (2022) 183',
  yang2021: 'Yang et al., Ind. Eng. Chem. Res., 2021, doi:10.1021/acs.iecr.1c02154',
  martinek: "Martinek, Bell, Herzog, Richter and Yang, J. Chem. Eng. Data 70 (2025) 727, in this project's own refit",
  universal: "the shared curve of Yang et al. (2021, 2022), scaled by this project's own rule",
  handbook: "this project's own fit to the liquid of Perry's Chemical Engineers' Handbook, tables 2-313 and 2-315",
  borrowed: "this project's own fit to a like fluid",
} as const;

/** F(s) = sum of n (s/xi)^g for g = 1, 1.5, 2 and 2.5, continued by its tangent beyond sMax. */
export type Curve = readonly [origin: keyof typeof ORIGINS, xi: number, sMax: number, ...n: number[]];

export interface Scaling {
  /** The Lennard-Jones epsilon/k in K and sigma in m, of a fluid whose dilute gas has no reference correlation. */
  readonly potential?: readonly [Te: number, sigma: number];
  /** Of the critical enhancement, where they are not the usual ones: xi0 in m, Gamma, and qD in 1/m. */
  readonly critical?: readonly [xi0: number, Gamma: number, qD: number];
  /** The dilute gas's conductivity, where Eucken's relation is a fifth or more too high. */
  readonly polarGas?: { readonly dilute: readonly Term[]; readonly Tmin?: number };
  readonly viscosity: Curve;
  readonly conductivity: Curve;
}

export const USUAL_CRITICAL = [1.94e-10, 0.0496, 2e9] as const;

/**
 * For a fluid with no entry: xi is the first number plus the second times the scaled entropy at its critical point. Those
 * for the entropies of Peng-Robinson are the project's own fit to 108 fluids of the database.
 */
export const UNIVERSAL = {
  viscosity: { n: [-0.448046, 1.012681, -0.381869, 0.054674], xi: [0.33, 0.49], xiOnCubic: [0.42, 0.52] },
  conductivity: { n: [3.636446, -5.328258, 4.543762, -0.643352], xi: [1.1, -0.08], xiOnCubic: [0.94, 0.04] },
} as const;

/** By fluid id. */
export const listScalings = (): Record<string, Scaling> => ({
  '1-butene': {
    potential: [319, 5.198e-10],
    viscosity: ['yang2022', 1, 8.9, -0.568834, 1.260511, -0.530198, 0.079007],
    conductivity: ['universal', 0.9927, 8.05, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  acetone: {
    potential: [519, 4.669e-10],
    viscosity: ['yang2022', 1, 9.42, -0.501124, 1.194414, -0.521023, 0.079149],
    conductivity: ['universal', 0.9647, 10.15, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  ammonia: {
    viscosity: ['fit', 1, 6.25, -0.1302931, 0.4222042, -0.1287915, 0.0251678],
    conductivity: ['fit', 1, 6.25, 0.872049, 1.2510055, 0.186879, 0.4182358],
  },
  argon: {
    critical: [1.3e-10, 0.055, 3125000000.0],
    viscosity: ['fit', 1, 3.56, 0.1103616, -0.0580099, 0.3778461, -0.1010778],
    conductivity: ['fit', 1, 3.56, 0.9133952, 0.3434596, 0.2094897, 0.5577373],
  },
  benzene: {
    critical: [2.16e-10, 0.0569, 1612903225],
    viscosity: ['fit', 1, 6.86, -0.1785195, 0.4504624, -0.0590606, -0.0021372],
    conductivity: ['fit', 1, 6.86, 6.7772226, -11.9197348, 8.6895359, -1.4598542],
  },
  'carbon-dioxide': {
    critical: [1.5e-10, 0.052, 2500000000.0],
    viscosity: ['fit', 1, 4.3, 0.0127013, 0.1073086, 0.1544566, -0.0462523],
    conductivity: ['fit', 1, 4.3, 1.153327, -0.1556502, 1.0051916, 0.0893095],
  },
  'carbon-monoxide': {
    potential: [103.697, 3.614e-10],
    viscosity: ['yang2022', 1, 4.5, 0.101609, -0.156239, 0.440241, -0.113646],
    conductivity: ['borrowed', 1, 4.39, 1.2039362, -1.0020083, 1.7603804, 0.1140191],
  },
  'carbonyl-sulfide': {
    potential: [335, 4.13e-10],
    viscosity: ['martinek', 1, 6.93, -0.134167, 0.5590469, -0.1433221, 0.0151292],
    conductivity: ['universal', 1.0059, 7.06, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  chlorine: {
    potential: [257, 4.4e-10],
    viscosity: ['yang2022', 1, 5.91, -1.263564, 3.099758, -1.676284, 0.295784],
    conductivity: ['universal', 1.0011, 7.41, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  cyclohexane: {
    viscosity: ['fit', 1, 6.3, -0.2165131, 0.7734289, -0.2950417, 0.0492488],
    conductivity: ['universal', 0.9931, 8.02, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  cyclopropane: {
    potential: [248.9, 4.795e-10],
    viscosity: ['yang2022', 0.9563, 3.79, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 1.0021, 7.34, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  cyclopentane: {
    potential: [406.33, 5.206e-10],
    viscosity: ['yang2022', 0.9492, 8.45, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9893, 8.3, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  D4: {
    potential: [465.7, 7.98e-10],
    viscosity: ['martinek', 1, 11.84, -0.1731612, 0.5524861, -0.1610026, 0.0153709],
    conductivity: ['universal', 0.9355, 12.34, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  D5: {
    potential: [491, 8.64e-10],
    viscosity: ['martinek', 1, 19.61, -0.305292, 0.7664393, -0.2593257, 0.0289962],
    conductivity: ['universal', 0.938, 12.15, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  D6: {
    potential: [512.8, 9.45e-10],
    viscosity: ['martinek', 1, 16.05, -0.1770232, 0.4836686, -0.1519913, 0.0179375],
    conductivity: ['universal', 0.931, 12.68, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  deuterium: {
    potential: [39.3, 2.913e-10],
    viscosity: ['borrowed', 1, 1.46, 0.0404623, 0.0001211, 0.2591976, 0],
    conductivity: ['borrowed', 1, 1.46, 1.5864991, -3.4485333, 3.9673107, 0],
  },
  dichloroethane: {
    potential: [445.96, 5.065e-10],
    viscosity: ['yang2022', 1.0266, 7.76, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9781, 9.14, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'diethyl-ether': {
    potential: [370.6, 5.587e-10],
    viscosity: ['yang2022', 1, 6.03, -0.372419, 0.768991, -0.24437, 0.027608],
    conductivity: ['universal', 0.9747, 9.4, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'dimethyl-carbonate': {
    potential: [442.309, 5.1e-10],
    viscosity: ['yang2022', 1.1864, 7.63, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9723, 9.58, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'dimethyl-ether': {
    viscosity: ['fit', 1, 6.41, -0.1313957, 0.5521776, -0.2034883, 0.0348988],
    conductivity: ['yang2021', 1, 8.85, 1.150569, -2.152294, 3.352374, -0.583704],
  },
  ethane: {
    critical: [1.9e-10, 0.0563, 1834862385.3],
    viscosity: ['fit', 1, 5.36, 0.0488375, 0.1632734, 0.1185284, -0.0405877],
    conductivity: ['fit', 1, 5.36, 1.9922228, -2.8519946, 2.9575792, -0.2203684],
  },
  ethanol: {
    critical: [1.64296e-10, 0.05885, 1880000000.0],
    viscosity: ['fit', 1, 9.69, -0.2360974, 0.7616725, -0.3931364, 0.0735326],
    conductivity: ['fit', 1, 9.69, 2.5680386, 4.2449649, -2.9949846, 0.6217942],
  },
  ethylbenzene: {
    potential: [490.05, 6.031e-10],
    viscosity: ['yang2022', 1, 10.85, -0.629068, 1.217427, -0.48274, 0.067534],
    conductivity: ['universal', 0.9736, 9.48, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  ethylene: {
    potential: [224.7, 4.161e-10],
    viscosity: ['yang2022', 1, 6.48, 0.295887, -0.034282, 0.109584, -0.018529],
    conductivity: ['yang2021', 1, 6.48, 0.376136, 1.546136, 0.062843, 0.267046],
  },
  'ethylene-oxide': {
    potential: [372.37, 4.2e-10],
    viscosity: ['yang2022', 1, 8.32, -0.056194, 0.834574, -0.463712, 0.089027],
    conductivity: ['universal', 0.9719, 9.61, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  fluorine: {
    potential: [112.6, 3.407e-10],
    viscosity: ['yang2022', 1, 5.73, 0.025629, 0.176291, 0.127929, -0.038269],
    conductivity: ['universal', 1.0093, 6.8, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  HFE143m: {
    potential: [300.104, 4.847e-10],
    viscosity: ['martinek', 1, 5.28, -0.0818393, 0.39132, -0.0455562, -0.0051502],
    conductivity: ['universal', 0.9738, 9.46, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'heavy-water': {
    potential: [809.1, 2.686e-10],
    // This, and what the curve is fitted to: IAPWS's release on the transport properties of heavy water, 2007.
    polarGas: {
      dilute: [
        {
          form: 'ratio',
          Tr: 643.847,
          num: [
            [0.000742128, 0, 0],
            [0.02769792, -1, 0],
            [0.01673387, -2, 0],
            [0.009682173, -3, 0],
            [-0.001934987, -5, 0],
          ],
        },
      ],
    },
    viscosity: ['yang2022', 1, 7.99, -0.825882, 1.539515, -0.785343, 0.144697],
    conductivity: ['fit', 1, 7.96, 1.430811, -2.069004, 4.115383, -1.011893],
  },
  helium: {
    viscosity: ['fit', 1, 0.87, 0.1334408, -0.0422301, 0.18456, 0],
    conductivity: ['fit', 1, 0.87, 1.3264205, -2.2178034, 3.0281989, 0],
  },
  hydrogen: {
    critical: [1.5e-10, 0.052, 2500000000.0],
    viscosity: ['fit', 1, 1.46, 0.0404623, 0.0001211, 0.2591976, 0],
    conductivity: ['fit', 1, 1.46, 1.5864991, -3.4485333, 3.9673107, 0],
  },
  'hydrogen-chloride': {
    potential: [257.8, 3.551e-10],
    viscosity: ['yang2022', 1, 4.99, 0.542616, -1.177825, 1.065538, -0.232856],
    conductivity: ['universal', 0.997, 7.72, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'hydrogen-sulfide': {
    viscosity: ['fit', 1, 5.15, -0.1867368, 0.5791564, -0.1468627, 0.0156031],
    conductivity: ['universal', 1.0045, 7.16, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  isobutane: {
    critical: [1.94e-10, 0.0496, 1520540217.5],
    viscosity: ['fit', 1, 6.34, -0.1037804, 0.4671062, -0.0906734, 0.0053075],
    conductivity: ['fit', 1, 6.34, 4.4062524, -6.4332859, 4.5523326, -0.5422579],
  },
  isobutene: {
    potential: [425, 4.776e-10],
    viscosity: ['yang2022', 1, 8.86, -0.444833, 1.048503, -0.428961, 0.066669],
    conductivity: ['universal', 0.993, 8.03, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  isohexane: {
    potential: [395.2, 5.801e-10],
    viscosity: ['yang2022', 1, 10.3, -0.532893, 1.091236, -0.415373, 0.056226],
    conductivity: ['universal', 0.9789, 9.08, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  isopentane: {
    potential: [365.56, 5.592e-10],
    viscosity: ['yang2022', 1, 9.36, -1.097359, 1.833365, -0.720624, 0.099021],
    conductivity: ['yang2021', 0.9603, 9.36, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  krypton: {
    potential: [178.9, 3.642e-10],
    viscosity: ['yang2022', 1, 3.58, 0.231878, -0.42185, 0.70329, -0.194222],
    conductivity: ['borrowed', 1, 3.56, 0.9133952, 0.3434596, 0.2094897, 0.5577373],
  },
  MD2M: {
    potential: [476, 8.49e-10],
    viscosity: ['martinek', 1, 18.92, -0.1670789, 0.4300903, -0.1115028, 0.0095176],
    conductivity: ['universal', 0.9207, 13.45, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  MD3M: {
    potential: [499.5, 9.11e-10],
    viscosity: ['martinek', 1, 21.3, -0.1586178, 0.3847606, -0.0969805, 0.0081003],
    conductivity: ['universal', 0.9059, 14.56, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  MD4M: {
    potential: [518.7, 9.76e-10],
    viscosity: ['martinek', 1, 24.69, -0.1633371, 0.3681294, -0.0931732, 0.007895],
    conductivity: ['universal', 0.918, 13.65, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  MDM: {
    potential: [447.94, 7.764e-10],
    viscosity: ['yang2022', 1, 16.02, 0.028762, 0.24708, -0.033094, -0.001855],
    conductivity: ['universal', 0.9444, 11.67, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  MM: {
    potential: [357, 7.19e-10],
    viscosity: ['yang2022', 1, 11.22, -0.279651, 1.220999, -0.584716, 0.086516],
    conductivity: ['universal', 0.9616, 10.38, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  methane: {
    viscosity: ['fit', 1, 4.1, 0.0611889, 0.1133758, 0.1417036, -0.0272171],
    conductivity: ['fit', 1, 4.1, 1.284463, -0.906933, 1.4185679, 0.1559715],
  },
  methanol: {
    potential: [481.8, 3.632e-10],
    // This, and what the curve is fitted to: Sykioti et al., J. Phys. Chem. Ref. Data 42 (2013), doi:10.1063/1.4829449.
    polarGas: {
      dilute: [
        {
          form: 'ratio',
          Tr: 512.6,
          num: [
            [-0.00357796, 0, 0],
            [0.0629638, -1, 0],
            [-0.0373047, -2, 0],
            [-0.0521182, -3, 0],
            [0.231607, -4, 0],
            [0.0441575, -5, 0],
          ],
          den: [
            [3.33313, 0, 0],
            [-6.08398, -1, 0],
            [8.18739, -2, 0],
            [-0.261074, -3, 0],
            [1, -4, 0],
          ],
        },
      ],
    },
    viscosity: ['yang2022', 1, 9.68, 0.63648, -0.443842, 0.121691, 0.006254],
    conductivity: ['fit', 1, 9.04, 2.061379, 3.457113, -2.392946, 0.519577],
  },
  'methyl-linoleate': {
    potential: [634.5, 8.684e-10],
    viscosity: ['martinek', 1, 25.51, -0.1467412, 0.3275657, -0.0750773, 0.0054359],
    conductivity: ['universal', 0.9452, 11.61, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'methyl-linolenate': {
    potential: [613.04, 8.549e-10],
    viscosity: ['martinek', 1, 24.75, -0.1526861, 0.341652, -0.0847759, 0.0069158],
    conductivity: ['universal', 0.852, 18.6, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'methyl-oleate': {
    potential: [621, 8.668e-10],
    viscosity: ['martinek', 1, 25.32, -0.1945257, 0.4307038, -0.1158738, 0.0101209],
    conductivity: ['universal', 0.8947, 15.4, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'methyl-palmitate': {
    potential: [599.54, 8.388e-10],
    viscosity: ['martinek', 1, 17.59, -0.2000451, 0.5216754, -0.1558095, 0.0149588],
    conductivity: ['universal', 0.8815, 16.39, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'methyl-stearate': {
    potential: [615.42, 8.735e-10],
    viscosity: ['martinek', 1, 18.77, -0.0173308, 0.0631328, 0.0306815, -0.0060603],
    conductivity: ['universal', 0.8698, 17.26, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  neon: {
    potential: [45.58, 2.718e-10],
    viscosity: ['yang2022', 1, 3.1, -0.05349, 0.212844, 0.249905, -0.065619],
    conductivity: ['borrowed', 1, 3.56, 0.9133952, 0.3434596, 0.2094897, 0.5577373],
  },
  neopentane: {
    potential: [255.65, 6.189e-10],
    viscosity: ['yang2022', 1, 5.19, 0.578043, -0.63437, 0.533785, -0.110045],
    conductivity: ['universal', 0.9917, 8.12, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  nitrogen: {
    critical: [1.7e-10, 0.055, 2500000000.0],
    viscosity: ['fit', 1, 4.39, 0.065229, 0.0409495, 0.2430681, -0.0598485],
    conductivity: ['fit', 1, 4.39, 1.2039362, -1.0020083, 1.7603804, 0.1140191],
  },
  'nitrous-oxide': {
    potential: [232.4, 3.828e-10],
    viscosity: ['universal', 0.9492, 7.58, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9989, 7.58, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  Novec649: {
    potential: [350.8, 6.978e-10],
    viscosity: ['martinek', 1, 13.57, -0.1852519, 0.5452853, -0.1924887, 0.0274488],
    conductivity: ['universal', 0.9483, 11.38, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  orthodeuterium: {
    potential: [30.45, 3.132e-10],
    viscosity: ['borrowed', 1, 1.46, 0.0404623, 0.0001211, 0.2591976, 0],
    conductivity: ['borrowed', 1, 1.46, 1.5864991, -3.4485333, 3.9673107, 0],
  },
  orthohydrogen: {
    potential: [26.38, 3.002e-10],
    viscosity: ['borrowed', 1, 1.46, 0.0404623, 0.0001211, 0.2591976, 0],
    conductivity: ['borrowed', 1, 1.46, 1.5864991, -3.4485333, 3.9673107, 0],
  },
  oxygen: {
    critical: [2.4e-10, 0.055, 1960784313.7],
    viscosity: ['fit', 1, 4.59, 0.092226, 0.0094746, 0.2673594, -0.0712829],
    conductivity: ['fit', 1, 4.59, 1.4041838, -1.5360394, 2.3603455, -0.1853597],
  },
  paradeuterium: {
    potential: [30.45, 3.132e-10],
    viscosity: ['borrowed', 1, 1.46, 0.0404623, 0.0001211, 0.2591976, 0],
    conductivity: ['borrowed', 1, 1.46, 1.5864991, -3.4485333, 3.9673107, 0],
  },
  parahydrogen: {
    critical: [1.5e-10, 0.052, 2000000000.0],
    viscosity: ['fit', 1, 1.46, 0.0429905, -0.0110936, 0.2685028, 0],
    conductivity: ['fit', 1, 1.46, 1.5190908, -3.9469568, 4.7903391, 0],
  },
  propylene: {
    potential: [298.9, 4.682e-10],
    viscosity: ['yang2022', 1, 8.1, -0.467544, 1.248152, -0.571907, 0.093538],
    conductivity: ['yang2021', 1, 8.1, 3.367645, -4.67264, 4.672619, -0.8189],
  },
  'propylene-glycol': {
    potential: [535.22, 4.915e-10],
    viscosity: ['handbook', 1, 13.69, -0.5973741, 1.071277, -0.4710242, 0.07636823],
    conductivity: ['handbook', 1, 13.69, -3.946776, 13.67162, -5.634465, 0.7707019],
  },
  propyne: {
    potential: [251.8, 4.759e-10],
    viscosity: ['yang2022', 1.0116, 4.06, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9873, 8.45, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R11: {
    potential: [363.609, 5.447e-10],
    viscosity: ['yang2022', 1, 8.46, -0.383059, 0.948054, -0.356293, 0.052278],
    conductivity: ['yang2021', 1, 8.46, -0.036449, 0.194595, 2.35777, -0.369874],
  },
  R1123: {
    potential: [263.4, 4.452e-10],
    viscosity: ['martinek', 1, 5.56, -0.0703569, 0.328053, -0.0300007, -0.0058045],
    conductivity: ['universal', 0.9837, 8.72, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R113: {
    potential: [376.035, 5.871e-10],
    viscosity: ['yang2022', 1, 7.1, -0.484778, 1.163438, -0.477142, 0.073278],
    conductivity: ['universal', 0.9846, 8.65, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'R1130(E)': {
    potential: [409.51, 4.886e-10],
    viscosity: ['universal', 0.9378, 7.44, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 1.0008, 7.44, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'R1132(E)': {
    potential: [277, 4.272e-10],
    viscosity: ['universal', 1.0516, 8.84, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9822, 8.84, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R114: {
    potential: [174, 6.48e-10],
    viscosity: ['yang2022', 0.9748, 5.03, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.985, 8.63, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R115: {
    potential: [201.9, 5.877e-10],
    viscosity: ['yang2022', 1, 6.82, -0.126314, 0.573158, -0.183284, 0.02794],
    conductivity: ['yang2021', 1, 6.82, 0.628296, -0.344268, 1.932946, -0.176035],
  },
  R116: {
    potential: [226.16, 5.32e-10],
    viscosity: ['martinek', 1, 5.66, -0.0620487, 0.2869624, -0.0192757, -0.0065155],
    conductivity: ['yang2021', 0.9674, 5.66, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R12: {
    potential: [297.24, 5.186e-10],
    viscosity: ['yang2022', 1, 8.26, 0.046502, 0.092489, 0.176708, -0.054179],
    conductivity: ['yang2021', 1, 8.76, 2.884165, -3.79508, 3.93708, -0.568196],
  },
  R1224YDZ: {
    potential: [340.42, 5.526e-10],
    viscosity: ['yang2022', 1, 8.76, -0.247442, 0.377731, 0.035523, -0.02935],
    conductivity: ['yang2021', 1, 10.72, -8.436949, 22.80481, -14.58749, 3.320995],
  },
  R123: {
    viscosity: ['fit', 1, 7.66, -0.1546793, 0.5517533, -0.152424, 0.015856],
    conductivity: ['fit', 1, 7.66, 3.9074011, -5.5820226, 4.3264444, -0.5598273],
  },
  'R1233zd(E)': {
    potential: [349.08, 5.434e-10],
    viscosity: ['yang2022', 1.1249, 9.59, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['yang2021', 1, 9.59, 1.32319, -2.803198, 3.532045, -0.512081],
  },
  R1234yf: {
    potential: [281.14, 5.238e-10],
    critical: [1.94e-10, 0.0496, 1713796058.2],
    viscosity: ['yang2022', 1.0709, 10.35, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['fit', 1, 7.46, 0.4688748, 0.3987349, 1.0664915, -0.0068166],
  },
  'R1234ze(E)': {
    potential: [303.8, 5.066e-10],
    critical: [1.94e-10, 0.0496, 1713796058.2],
    viscosity: ['yang2022', 1, 8.5, -0.271954, 0.627868, -0.17358, 0.017966],
    conductivity: ['fit', 1, 7.52, 0.8191117, 0.8197186, 0.5581088, 0.1002855],
  },
  'R1234ze(Z)': {
    potential: [336.11, 5.527e-10],
    viscosity: ['martinek', 1, 5.32, -0.0687217, 0.3277102, -0.025657, -0.0072323],
    conductivity: ['universal', 0.9694, 9.79, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R124: {
    potential: [275.8, 5.501e-10],
    viscosity: ['yang2022', 1, 10.57, -0.792595, 1.486421, -0.602246, 0.08738],
    conductivity: ['yang2021', 1, 10.57, 1.475653, -1.250491, 1.859839, -0.110598],
  },
  R1243zf: {
    potential: [299.3, 4.95e-10],
    viscosity: ['yang2022', 1.15, 9.88, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9772, 9.21, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R125: {
    critical: [1.94e-10, 0.0496, 1713900000.0],
    viscosity: ['fit', 1, 7.53, -0.1659228, 0.5586536, -0.154156, 0.0168169],
    conductivity: ['fit', 1, 7.53, 1.7540807, -1.2349259, 1.8515184, -0.1190758],
  },
  R13: {
    potential: [204, 4.971e-10],
    viscosity: ['yang2022', 1, 14.4, -0.374525, 0.896176, -0.322568, 0.045587],
    conductivity: ['yang2021', 1, 14.4, 4.331146, -6.437883, 5.306889, -0.791856],
  },
  'R1336mzz(E)': {
    potential: [320.44, 5.531e-10],
    viscosity: ['universal', 1.1977, 10.62, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9583, 10.62, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'R1336mzz(Z)': {
    potential: [352.97, 5.757e-10],
    viscosity: ['yang2022', 1, 7.4, -0.048441, -0.041878, 0.288999, -0.077647],
    conductivity: ['yang2021', 1, 10.07, -1.511739, 5.492849, -2.29797, 0.626166],
  },
  R134a: {
    critical: [1.94e-10, 0.0496, 1892020000.0],
    viscosity: ['fit', 1, 7.89, -0.3284996, 0.7816175, -0.2769296, 0.0391525],
    conductivity: ['fit', 1, 7.89, 0.4816204, -0.2507221, 1.6334969, -0.1390212],
  },
  R13I1: {
    potential: [314.8, 5.054e-10],
    viscosity: ['yang2022', 0.9398, 7.61, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['yang2021', 0.9398, 7.61, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R14: {
    potential: [164.44, 4.544e-10],
    viscosity: ['yang2022', 1, 5.55, 0.065405, 0.013901, 0.255525, -0.081542],
    conductivity: ['universal', 0.996, 7.8, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R141b: {
    potential: [370.44, 5.493e-10],
    viscosity: ['yang2022', 0.9976, 9.29, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['yang2021', 1, 9.29, -0.088824, -6.172072, 7.141372, -1.327207],
  },
  R142b: {
    potential: [278.2, 5.362e-10],
    viscosity: ['yang2022', 1, 8.14, -0.070931, 0.151631, 0.175283, -0.056545],
    conductivity: ['yang2021', 1, 9.13, 1.287769, -0.858585, 1.780923, -0.119783],
  },
  R143a: {
    potential: [301.76, 4.847e-10],
    viscosity: ['yang2022', 1, 6.94, -0.100784, 0.177178, 0.177172, -0.061736],
    conductivity: ['yang2021', 1, 6.94, -6.004818, 12.49536, -6.220483, 1.437848],
  },
  R152A: {
    potential: [354.84, 4.612e-10],
    viscosity: ['yang2022', 1, 8.15, -0.252717, 0.57923, -0.142847, 0.014116],
    conductivity: ['yang2021', 1, 8.15, 1.025531, -0.303002, 1.578896, -0.157973],
  },
  R161: {
    potential: [320.39, 4.462e-10],
    viscosity: ['martinek', 1, 8.9, -0.1383478, 0.5090052, -0.1409498, 0.0169846],
    conductivity: ['universal', 0.9787, 9.1, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R21: {
    potential: [358.6, 4.697e-10],
    viscosity: ['yang2022', 1, 7.08, -0.368823, 0.77972, -0.220997, 0.020458],
    conductivity: ['yang2021', 1, 7.08, -1.439458, 3.27689, -0.00862, 0.099076],
  },
  R218: {
    potential: [266.35, 5.8e-10],
    viscosity: ['yang2022', 1, 10.19, -0.413098, 0.896325, -0.309494, 0.042448],
    conductivity: ['yang2021', 1, 10.19, 3.550701, -3.988278, 3.51326, -0.392861],
  },
  R22: {
    potential: [284.724, 4.666e-10],
    viscosity: ['yang2022', 1, 9.31, -0.392734, 0.942682, -0.364107, 0.053545],
    conductivity: ['yang2021', 1, 9.31, 3.40359, -4.427346, 4.10977, -0.636604],
  },
  R227EA: {
    potential: [289.34, 5.746e-10],
    viscosity: ['yang2022', 1.0596, 10.19, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['yang2021', 1, 10.19, -1.460787, 6.192086, -3.669657, 1.150156],
  },
  R23: {
    potential: [243.91, 4.235e-10],
    viscosity: ['yang2022', 1, 8.06, -0.328322, 0.666185, -0.184776, 0.020813],
    conductivity: ['yang2021', 1, 8.06, 5.269381, -6.789808, 5.052312, -0.761283],
  },
  R236EA: {
    potential: [318.33, 5.604e-10],
    viscosity: ['yang2022', 1.0479, 6.81, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9584, 10.62, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R236FA: {
    potential: [307.24, 5.644e-10],
    viscosity: ['yang2022', 1.0913, 9.49, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['yang2021', 1, 9.49, 2.138702, -6.461302, 6.416797, -1.143998],
  },
  R245ca: {
    potential: [355.41, 5.131e-10],
    viscosity: ['yang2022', 1.0441, 9.84, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9601, 10.49, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R245fa: {
    potential: [259.89, 5.873e-10],
    viscosity: ['yang2022', 1, 10.12, -0.335358, 0.819786, -0.306797, 0.045028],
    conductivity: ['yang2021', 1, 10.12, -5.207724, 5.991181, -0.640152, 0.136517],
  },
  R32: {
    potential: [289.65, 4.098e-10],
    viscosity: ['yang2022', 1.1175, 7.97, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['yang2021', 1, 7.97, 1.031907, 0.17832, 1.589211, -0.202022],
  },
  R365MFC: {
    potential: [365.28, 5.49e-10],
    viscosity: ['martinek', 1, 7.68, -0.1110546, 0.439469, -0.0996647, 0.0088987],
    conductivity: ['universal', 0.9591, 10.57, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R40: {
    potential: [330.6, 4.254e-10],
    viscosity: ['yang2022', 1, 5.04, -0.007418, -0.192097, 0.514124, -0.145914],
    conductivity: ['universal', 0.9976, 7.68, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  R41: {
    potential: [244.88, 4.123e-10],
    viscosity: ['martinek', 1, 6.51, -0.1102811, 0.4740949, -0.0996329, 0.0068417],
    conductivity: ['universal', 0.9883, 8.38, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  RC318: {
    potential: [308.41, 5.849e-10],
    viscosity: ['yang2022', 0.9804, 6.59, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9696, 9.78, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'sulfur-dioxide': {
    potential: [363, 4.026e-10],
    viscosity: ['yang2022', 1, 7.27, 0.28968, -0.710013, 0.661319, -0.137567],
    conductivity: ['universal', 0.9769, 9.23, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'sulfur-hexafluoride': {
    critical: [1.9e-10, 0.052, 2857000000.0],
    viscosity: ['fit', 1, 4.93, -0.0250805, 0.2346739, 0.1041002, -0.0381318],
    conductivity: ['fit', 1, 4.93, 0.8419251, 4.4503231, -1.8259633, 0.5712991],
  },
  tetrahydrofuran: {
    potential: [428.97, 4.937e-10],
    viscosity: ['universal', 1.0148, 8.39, -0.448046, 1.012681, -0.381869, 0.054674],
    conductivity: ['universal', 0.9882, 8.39, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  toluene: {
    critical: [2.2e-10, 0.05, 1613000000.0],
    viscosity: ['fit', 1, 7.26, -0.4176903, 0.9577405, -0.3749802, 0.0541524],
    conductivity: ['fit', 1, 7.26, -0.3834087, 3.0244375, -0.7332852, 0.3752437],
  },
  'vinyl-chloride': {
    potential: [337.46, 4.419e-10],
    viscosity: ['martinek', 1, 9.27, -0.1481472, 0.5343992, -0.1553298, 0.0196994],
    conductivity: ['universal', 0.9933, 8, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  water: {
    critical: [1.3e-10, 0.06, 2500000000.0],
    viscosity: ['fit', 1, 6.63, -0.1809398, 0.6316878, -0.3838665, 0.0893376],
    conductivity: ['fit', 1, 6.63, 3.2468686, -3.9316064, 5.3803176, -1.3319586],
  },
  xenon: {
    potential: [300, 3.791e-10],
    viscosity: ['yang2022', 1, 3.62, -0.489295, 1.106419, -0.431597, 0.088648],
    conductivity: ['borrowed', 1, 3.56, 0.9133952, 0.3434596, 0.2094897, 0.5577373],
  },
  'cis-2-butene': {
    potential: [259, 5.508e-10],
    viscosity: ['yang2022', 1, 9.23, -0.354195, 1.18695, -0.579667, 0.09736],
    conductivity: ['universal', 0.9916, 8.13, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'm-xylene': {
    potential: [489.87, 6.033e-10],
    viscosity: ['yang2022', 1, 9.88, -0.544321, 1.024103, -0.384918, 0.052733],
    conductivity: ['universal', 0.975, 9.37, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'n-butane': {
    critical: [1.94e-10, 0.0496, 1142400182.0],
    viscosity: ['fit', 1, 6.12, -0.1552394, 0.3668422, 0.0213712, -0.0236132],
    conductivity: ['fit', 1, 6.12, 4.1754455, -4.9586161, 3.4185805, -0.2648022],
  },
  'n-decane': {
    critical: [1.94e-10, 0.0496, 1411155860.0],
    viscosity: ['fit', 1, 10.25, -0.3721007, 0.8244146, -0.3010267, 0.0380876],
    conductivity: ['fit', 1, 10.25, -5.1067032, 6.925483, -0.7589906, 0.1951315],
  },
  'n-dodecane': {
    critical: [1.94e-10, 0.0496, 657894736.842],
    viscosity: ['fit', 1, 11.48, -0.5163776, 0.8863401, -0.2936637, 0.0331001],
    conductivity: ['fit', 1, 11.48, 26.1961043, -32.4496445, 15.7916363, -2.0649341],
  },
  'n-heptane': {
    critical: [2.45e-10, 0.0586, 1250000000.0],
    viscosity: ['fit', 1, 8.44, -0.1333072, 0.544009, -0.183339, 0.0231853],
    conductivity: ['fit', 1, 8.44, 15.6102265, -22.1240853, 12.2925615, -1.7533925],
  },
  'n-hexane': {
    critical: [2.364e-10, 0.05803, 1350000000.0],
    viscosity: ['fit', 1, 7.81, 0.0163663, 0.2924851, -0.043648, -0.0005917],
    conductivity: ['fit', 1, 7.81, -1.7875047, 5.6002737, -1.6112138, 0.465094],
  },
  'n-nonane': {
    critical: [1.94e-10, 0.0496, 958722814],
    viscosity: ['fit', 1, 9.67, -0.4072026, 0.823159, -0.2807466, 0.0332364],
    conductivity: ['fit', 1, 9.67, 4.1392115, -4.0644766, 3.7256708, -0.4441516],
  },
  'n-octane': {
    critical: [1.94e-10, 0.0496, 1457130000.0],
    viscosity: ['fit', 1, 9.03, -0.2345375, 0.5635118, -0.1582888, 0.015514],
    conductivity: ['fit', 1, 9.03, 9.8822478, -16.4676149, 10.2402161, -1.4635003],
  },
  'n-pentane': {
    potential: [349.44, 5.79e-10],
    viscosity: ['yang2022', 1, 9.62, -0.28407, 0.816025, -0.313464, 0.044544],
    conductivity: ['yang2021', 1, 9.62, 8.559778, -9.732189, 5.680082, -0.689633],
  },
  'n-perfluorobutane': {
    potential: [179, 6.94e-10],
    viscosity: ['martinek', 1, 11.87, -0.190328, 0.6100062, -0.2041575, 0.0288544],
    conductivity: ['universal', 0.9681, 9.89, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'n-perfluorohexane': {
    potential: [160, 8.05e-10],
    viscosity: ['yang2022', 0.8883, 11.96, -0.368714, 0.764423, -0.261237, 0.031913],
    conductivity: ['universal', 0.9502, 11.23, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'n-perfluoropentane': {
    potential: [195, 7.359e-10],
    viscosity: ['yang2022', 0.8561, 12.25, -0.368714, 0.764423, -0.261237, 0.031913],
    conductivity: ['universal', 0.9536, 10.98, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  propane: {
    critical: [1.94e-10, 0.0496, 1395410494.88],
    viscosity: ['fit', 1, 6.03, -0.0445565, 0.307295, 0.027902, -0.0220185],
    conductivity: ['fit', 1, 6.03, 4.1746122, -5.9662687, 4.3868936, -0.4982478],
  },
  'n-undecane': {
    potential: [445.75, 7.815e-10],
    viscosity: ['yang2022', 1, 13.1, -0.704023, 1.144166, -0.400741, 0.0476],
    conductivity: ['universal', 0.9378, 12.16, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'o-xylene': {
    potential: [500.48, 5.987e-10],
    viscosity: ['yang2022', 1, 9.09, -0.645048, 1.264604, -0.515565, 0.074785],
    conductivity: ['universal', 0.9752, 9.36, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'p-xylene': {
    potential: [489.3, 6.051e-10],
    viscosity: ['yang2022', 1, 7.81, -0.502268, 0.962573, -0.351675, 0.047166],
    conductivity: ['universal', 0.9694, 9.79, 3.636446, -5.328258, 4.543762, -0.643352],
  },
  'trans-2-butene': {
    potential: [259, 5.508e-10],
    viscosity: ['martinek', 1, 7.55, -0.1257687, 0.5020471, -0.1253758, 0.0129967],
    conductivity: ['universal', 0.9888, 8.34, 3.636446, -5.328258, 4.543762, -0.643352],
  },
});
