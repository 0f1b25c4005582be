import {
  type EosPlugin,
  helmholtzEquation,
  type Mixture,
  RealGasError,
  type Residual,
  TermLayout,
  TermSum,
} from '@realgas/core';
import type { ReferenceEquation } from './reference-equation.js';
import { componentOf } from './terms.js';

const layouts = new WeakMap<ReferenceEquation, TermLayout>();

class WithOtherTerms {
  private readonly sum: TermSum;
  private readonly others: { addTo(residual: Residual): void };

  constructor(sum: TermSum, others: WithOtherTerms['others']) {
    this.sum = sum;
    this.others = others;
  }

  evaluate(residual: Residual): void {
    this.sum.evaluate(residual);
    this.others.addTo(residual);
  }
}

/**
 * The `helmholtz` model for these equations only, so that a program bundles just the fluids that it uses.
 * @throws Nothing.
 * @example
 * createPureGas(helmholtzPlugin([carbonDioxideEquation]), carbonDioxide).state({ P: 77e5, T: 305 }).rho; // => 611.31
 */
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
      const { terms, otherTerms, curve } = componentOf(equation);
      const layout = layouts.get(equation) ?? new TermLayout(terms.map(([, shape]) => shape));
      layouts.set(equation, layout);
      const sum = new TermSum(layout);
      layout.places.forEach((place, k) => {
        sum.coefficients[place] += terms[k][0];
      });
      const { R, molarMass, Tr, rhorMolar, range } = equation;
      return helmholtzEquation(mixture, {
        curves: [curve],
        gasConstant: R,
        molarMass,
        critical: { T: Tr, P: mixture.fluids[0].Pc ?? 0.27 * rhorMolar * R * Tr, rho: rhorMolar * molarMass },
        energy: otherTerms ? new WithOtherTerms(sum, otherTerms) : sum,
        range,
      });
    },
  };
}
