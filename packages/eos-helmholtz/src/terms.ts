import { analyticCurve, type MixingComponent, type Term } from '@realgas/core';
import { NonAnalyticTerms } from './non-analytic.js';
import type { ReferenceEquation } from './reference-equation.js';

/** The analytic terms of an equation, or of a departure function in the same forms. */
export function termsOf({
  power = [],
  gaussian = [],
  gao = [],
  double = [],
}: Partial<Pick<ReferenceEquation, 'power' | 'gaussian' | 'gao' | 'double'>>): Term[] {
  return [
    ...power.map(([n, d, t, l, g]): Term => [n, { d, t, l, g }]),
    ...gaussian.map(
      ([n, d, t, eta, epsilon, width, centre]): Term => [n, { d, t, eta, epsilon, bell: { width, centre } }],
    ),
    ...gao.map(
      ([n, d, t, eta, epsilon, width, centre, offset]): Term => [
        n,
        { d, t, eta: -eta, epsilon, bell: { width, centre, offset } },
      ],
    ),
    ...double.map(([n, d, t, l, g, m, h]): Term => [n, { d, t, l, g, decay: { rate: h, power: m } }]),
  ];
}

const components = new WeakMap<ReferenceEquation, MixingComponent>();

/** An equation in the form that core evaluates and mixes. */
export function componentOf(equation: ReferenceEquation): MixingComponent {
  const { Tr, rhorMolar, molarMass, ideal, nonAnalytic } = equation;
  const component = components.get(equation) ?? {
    Tr,
    rhorMolar,
    molarMass,
    curve: analyticCurve({
      power: ideal.power,
      sinh: ideal.einstein.map(([n, theta]) => [n, theta / 2]),
      cosh: ideal.cosh,
    }),
    terms: termsOf(equation),
    otherTerms: nonAnalytic && new NonAnalyticTerms(nonAnalytic),
  };
  components.set(equation, component);
  return component;
}
