// PC-SAFT without association or k_ij: Gross and Sadowski, Ind. Eng. Chem. Res. 40 (2001) 1244. One function gives it
// every property, flash and envelope.
import { residualModel } from 'realgas';

/** @typedef {import('realgas').Dual} Dual */

const AVOGADRO = 6.02214076e23;
/** @type {Record<string, number[]>} Segments, their diameter in m, and the depth of their well over k in K. */
const FLUIDS = {
  methane: [1, 3.7039e-10, 150.03],
  ethane: [1.6069, 3.5206e-10, 191.42],
  propane: [2.002, 3.6184e-10, 208.11],
  nitrogen: [1.2053, 3.313e-10, 90.96],
  'carbon-dioxide': [2.0729, 2.7852e-10, 169.21],
};
const A = [
  [0.9105631445, -0.3084016918, -0.0906148351],
  [0.6361281449, 0.1860531159, 0.4527842806],
  [2.6861347891, -2.5030047259, 0.5962700728],
  [-26.547362491, 21.419793629, -1.7241829131],
  [97.759208784, -65.25588533, -4.1302112531],
  [-159.59154087, 83.318680481, 13.77663187],
  [91.297774084, -33.74692293, -8.6728470368],
];
const B = [
  [0.7240946941, -0.5755498075, 0.0976883116],
  [2.2382791861, 0.6995095521, -0.2557574982],
  [-4.0025849485, 3.892567339, -9.155856153],
  [-21.003576815, -17.215471648, 20.642075974],
  [26.855641363, 192.67226447, -38.804430052],
  [206.55133841, -161.82646165, 93.626774077],
  [-355.60235612, -165.20769346, -29.666905585],
];

/** @param {Dual[]} terms */
const sum = (terms) => terms.reduce((total, term) => total.plus(term));
/** @type {(coefficients: (Dual | number)[], y: Dual) => Dual} */
const polynomial = (coefficients, y) => sum(coefficients.map((c, k) => y.pow(k).times(c)));

export const pcSaft = residualModel({
  id: 'pc-saft',
  name: 'PC-SAFT',
  description: 'Perturbed-chain SAFT for five light gases',
  cost: 25,
  supports: ({ fluids }) => fluids.every(({ id = '' }) => Object.hasOwn(FLUIDS, id)),
  create:
    ({ fluids }) =>
    (T, rho, x) => {
      const constants = fluids.map(({ id = '' }) => FLUIDS[id]);
      const n = rho.times(AVOGADRO);
      const m = sum(constants.map(([segments], i) => x[i].times(segments)));
      const d = constants.map(([, sigma, depth]) =>
        T.pow(-1)
          .times(-3 * depth)
          .exp()
          .times(-0.12)
          .plus(1)
          .times(sigma),
      );
      const [z0, z1, z2, eta] = [0, 1, 2, 3].map((k) =>
        n.times(sum(constants.map(([segments], i) => x[i].times((segments * Math.PI) / 6).times(d[i].pow(k))))),
      );
      const free = eta.times(-1).plus(1);

      const cubed = z2.pow(3).over(eta);
      const spheres = sum([
        z1.times(z2).times(3).over(free),
        cubed.over(free.pow(2)),
        cubed.over(eta).minus(z0).times(free.log()),
      ]).over(z0);
      const chains = constants.map(([segments], i) =>
        x[i].times(1 - segments).times(polynomial([1, 1.5, 0.5], d[i].times(z2).over(free)).over(free).log()),
      );

      const pairs = constants.flatMap(([m1, sigma1, depth1], i) =>
        constants.map(([m2, sigma2, depth2], j) => ({
          size: x[i].times(x[j]).times(m1 * m2 * ((sigma1 + sigma2) / 2) ** 3),
          depth: Math.sqrt(depth1 * depth2),
        })),
      );
      const [first, second] = [1, 2].map((k) =>
        sum(pairs.map(({ size, depth }) => size.times(depth ** k))).over(T.pow(k)),
      );
      const [chain, branch] = [m.minus(1).over(m), m.minus(2).over(m)];
      const [I1, I2] = [A, B].map((rows) =>
        polynomial(
          rows.map(([c0, c1, c2]) => branch.times(c2).plus(c1).times(chain).plus(c0)),
          eta,
        ),
      );
      const stiffness = m
        .times(polynomial([0, 8, -2], eta))
        .over(free.pow(4))
        .minus(
          m
            .minus(1)
            .times(polynomial([0, 20, -27, 12, -2], eta))
            .over(free.times(free.plus(1)).pow(2)),
        )
        .plus(1);
      const dispersion = n
        .times(-Math.PI)
        .times(I1.times(first).times(2).plus(m.times(I2).times(second).over(stiffness)));
      return sum([m.times(spheres), ...chains, dispersion]);
    },
});
