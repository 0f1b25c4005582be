// Two curves of one speed seldom share their flows, or even their ends.
import type { LineInput } from '@realgas/compressor';
import { type CurveName, inPercent, inRpm, monotone, tidied } from '@realgas/compressor/internal';
import { check, type Warning } from '@realgas/core';
import type { Curve } from './values.js';

/** A map takes the first of each that there is. */
const RISES: readonly CurveName[] = ['polytropicHead', 'isentropicHead', 'dischargePressure', 'pressureRatio'];
const LOSSES: readonly CurveName[] = [
  'polytropicEfficiency',
  'isentropicEfficiency',
  'power',
  'shaftPower',
  'dischargeTemperature',
];
/** Relative. An end that moves by less is within a digitiser's error. */
const NOTABLE_TRIM = 0.02;
/** Relative: one speed, typed twice. */
const SAME_SPEED = 1e-4;

function lineOf(
  angularSpeed: number,
  names: readonly CurveName[],
  curves: readonly Curve[],
  warnings: Warning[],
): LineInput {
  const speed = inRpm(angularSpeed);
  const parts = names.map((name) => {
    const own = curves.filter(({ curve }) => curve === name);
    return tidied(
      `The ${name} at ${speed}`,
      own.flatMap(({ flows }) => flows),
      [own.flatMap(({ values }) => values)],
      warnings,
    );
  });
  const [starts, ends] = [0, -1].map((end) => parts.map(({ flows }) => flows.at(end) ?? 0));
  const [low, high] = [Math.max(...starts), Math.min(...ends)];
  if (low >= high)
    throw check.invalid(
      `At ${speed}, the curves of ${names.join(' and ')} have no flows in common. Check their units.`,
    );
  for (const [end, shift] of [
    ['surge', low / Math.min(...starts) - 1],
    ['choke', 1 - high / Math.max(...ends)],
  ] as const)
    if (shift > NOTABLE_TRIM)
      warnings.push({
        code: 'left-out',
        message: `At ${speed} one curve is shorter than the other, which moves the ${end} end in by ${inPercent(shift)}.`,
      });
  const flows = [...new Set(parts.flatMap((part) => part.flows))]
    .filter((flow) => flow >= low && flow <= high)
    .sort((a, b) => a - b);
  const { kind, standardConditions } = curves[0].flowUnit;
  const mechanicalLoss = curves.find((curve) => curve.mechanicalLoss !== undefined)?.mechanicalLoss;
  return {
    angularSpeed,
    [kind]: flows,
    ...Object.fromEntries(
      parts.map((part, k) => [names[k], flows.map((flow) => monotone(part.flows, part.columns[0], flow))]),
    ),
    ...(standardConditions && { standardConditions }),
    ...(mechanicalLoss !== undefined && { mechanicalLoss }),
  };
}

/** A line for each speed that has both curves, at all of their flows that both cover. */
export function joined(curves: readonly Curve[], warnings: Warning[], notes: string[]): LineInput[] {
  const present = [...new Set(curves.map(({ curve }) => curve))];
  const names = [RISES, LOSSES].flatMap((choices) => choices.find((name) => present.includes(name)) ?? []);
  if (names.length < 2)
    throw check.invalid(
      `A map needs a curve of head or discharge pressure, and one of efficiency, power or discharge temperature. There is only ${present.join(' and ')}.`,
    );
  const unused = present.filter((name) => !names.includes(name));
  if (unused.length > 0) notes.push(`The map is made of ${names.join(' and ')}; not used: ${unused.join(', ')}.`);
  if (new Set(curves.map(({ flowUnit }) => `${flowUnit.kind} ${flowUnit.standardConditions?.T}`)).size > 1)
    throw check.invalid('The curves are over different kinds of flow. Give all by volume, or all by mass.');
  const isAt =
    (speed: number) =>
    ({ angularSpeed }: Curve) =>
      Math.abs(angularSpeed / speed - 1) < SAME_SPEED;
  const speeds = curves
    .filter(({ angularSpeed }, i) => curves.findIndex(isAt(angularSpeed)) === i)
    .map(({ angularSpeed }) => angularSpeed);
  const lines = speeds
    .sort((a, b) => a - b)
    .flatMap((speed) => {
      const own = curves.filter(isAt(speed));
      const lacking = names.filter((name) => !own.some(({ curve }) => curve === name));
      if (lacking.length === 0) return lineOf(speed, names, own, warnings);
      warnings.push({
        code: 'left-out',
        message: `The line at ${inRpm(speed)} is left out, since it has no ${lacking.join(' and no ')}.`,
      });
      return [];
    });
  if (lines.length === 0)
    throw check.invalid(`No speed has both ${names.join(' and ')}. The speeds are: ${speeds.map(inRpm).join(', ')}.`);
  return lines;
}
