import { planTest, type TestPlan } from '@realgas/compressor';
import { check, compress, massFlowOf } from '@realgas/core';
import type { AcceptanceCase } from './case.js';

/** The test to run for the guarantee, which must fix the head and the efficiency. */
export function planAcceptance(
  { specified, guarantee, impeller, options }: AcceptanceCase,
  loop: Parameters<typeof planTest>[1],
): TestPlan {
  const { gas, inlet, angularSpeed, flow } = specified;
  const { polytropicHead, P2, polytropicEfficiency, power } = guarantee;
  if (!(polytropicHead ?? P2) || !(polytropicEfficiency ?? power))
    throw check.invalid('To plan a test, the guarantee needs polytropicHead or P2, and polytropicEfficiency or power.');
  const duty = {
    ...(polytropicHead ? { polytropicHead } : { P: P2 }),
    ...(polytropicEfficiency
      ? { polytropicEfficiency }
      : { work: (power ?? 0) / massFlowOf(gas, gas.state(inlet), flow) }),
  };
  const { outlet } = compress(gas, inlet, duty, { method: options.method });
  return planTest({ gas, inlet, outlet, angularSpeed, ...flow, ...impeller }, loop, options);
}
