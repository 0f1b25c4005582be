import {
  analyticCurve,
  type EosPlugin,
  type HeatCapacityCurve,
  helmholtzEquation,
  type Mixture,
  RealGasError,
  TermLayout,
  type TermShape,
  TermSum,
} from '@realgas/core';
import { WithNonAnalyticTerms } from './non-analytic.js';
import type { ReferenceEquation } from './reference-equation.js';

interface Prepared {
  readonly coefficients: readonly number[];
  readonly layout: TermLayout;
  readonly curve: HeatCapacityCurve;
}

const prepared = new WeakMap<ReferenceEquation, Prepared>();

function prepare({ power, gaussian = [], gao = [], ideal }: ReferenceEquation): Prepared {
  const shapes: TermShape[] = [
    ...power.map(([, d, t, l, g]) => ({ d, t, l, g })),
    ...gaussian.map(([, d, t, eta, epsilon, width, centre]) => ({ d, t, eta, epsilon, bell: { width, centre } })),
    ...gao.map(([, d, t, eta, epsilon, width, centre, offset]) => ({
      d,
      t,
      eta: -eta,
      epsilon,
      bell: { width, centre, offset },
    })),
  ];
  return {
    coefficients: [...power, ...gaussian, ...gao].map(([n]) => n),
    layout: new TermLayout(shapes),
    curve: analyticCurve({ power: ideal.power, sinh: ideal.einstein.map(([n, theta]) => [n, theta / 2]) }),
  };
}

/** The `helmholtz` model for these equations only, so that a program bundles just the fluids that it uses. */
export function helmholtzPlugin(equations: readonly ReferenceEquation[]): EosPlugin {
  const equationOf = ({ fluids }: Mixture) =>
    fluids.length === 1 ? equations.find(({ fluid }) => fluid === fluids[0].id) : undefined;
  return {
    id: 'helmholtz',
    name: 'Reference equations',
    description: 'Published Helmholtz equations of pure fluids: Span-Wagner, IAPWS-95 and others',
    cost: 10,
    supports: (mixture) => equationOf(mixture) !== undefined,
    create(mixture) {
      const equation = equationOf(mixture);
      if (!equation) throw new RealGasError('unsupported', 'There is no reference equation for this gas.');
      const { coefficients, layout, curve } = prepared.get(equation) ?? prepare(equation);
      prepared.set(equation, { coefficients, layout, curve });
      const sum = new TermSum(layout);
      layout.places.forEach((place, k) => {
        sum.coefficients[place] += coefficients[k];
      });
      const { R, molarMass, Tr, rhorMolar, range, nonAnalytic } = equation;
      return helmholtzEquation(mixture, {
        curves: [curve],
        gasConstant: R,
        molarMass,
        critical: { T: Tr, P: mixture.fluids[0].Pc ?? 0.27 * rhorMolar * R * Tr, rho: rhorMolar * molarMass },
        energy: nonAnalytic ? new WithNonAnalyticTerms(sum, nonAnalytic) : sum,
        range,
      });
    },
  };
}
