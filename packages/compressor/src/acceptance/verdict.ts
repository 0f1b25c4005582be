// From a figure and its uncertainty to the outcome of its guarantee.
import { check } from '@realgas/core';
import { inPercent, inRpm } from '../map/curve.js';
import { type Budget, type Figure, figureKey } from './budget.js';
import { doubtOfAll, pointToRun } from './doubts.js';
import { USUAL_SCATTER } from './fit.js';
import type { Verdict } from './result.js';
import type { Solution } from './solution.js';
import { type AcceptanceTest, GUARANTEES, type GuaranteeName, type Tolerance } from './test.js';
import { trimmedName } from './trim.js';

/** The limits that a drive brings, as the ccp project has them. */
export const MOST_EXCESS = 0.05;
const POWER_TOLERANCE = { variable: 0.04, fixed: 0.07 };
/** Unless a highest speed is given, a drive is not taken to reach further above the specified one. */
const USUAL_OVERSPEED = 1.05;
/** Relative. A fit that is less sure than this decides nothing within its uncertainty. */
const ROUGH_FIT = 0.01;
/** Points that scatter this many times more than expected contradict each other. */
const CONTRADICTION = 3;
/** No machine misses or beats its guarantee by this factor; a wrong unit does. */
const ABSURD = 20;

interface Promised {
  readonly name: GuaranteeName;
  readonly section: 1 | 2 | undefined;
  readonly guaranteed: number;
}

const isRise = (name: GuaranteeName) => /Head|P2/.test(name);

function limitsOf({ name, guaranteed }: Promised, { tolerance = {}, drive }: AcceptanceTest) {
  const worse = GUARANTEES[name][1] > 0 ? 'below' : 'above';
  const given: Tolerance = tolerance[name] ?? {};
  const { isAbsolute, ...own } = typeof given === 'number' ? { [worse]: given, isAbsolute: false } : given;
  const usual = {
    below: undefined,
    above: drive === 'fixed' && isRise(name) ? MOST_EXCESS : undefined,
    [worse]: drive && worse === 'above' ? POWER_TOLERANCE[drive] : 0,
  };
  const [lowest, highest] = (['below', 'above'] as const).map((side) => {
    const [sign, stated, share] = [side === 'below' ? -1 : 1, own[side], own[side] ?? usual[side]];
    return share === undefined
      ? undefined
      : guaranteed + sign * share * (isAbsolute && stated !== undefined ? 1 : guaranteed);
  });
  return { lowest, highest, limit: (worse === 'below' ? lowest : highest) ?? guaranteed };
}

/** Why the fits cannot tell a figure from a limit that lies `margin` away, if they cannot. */
function fitDoubt(
  { value, fits, fitUncertainty }: Figure,
  margin: number,
  test: AcceptanceTest,
  { machine, used }: Solution,
) {
  const { scatter = USUAL_SCATTER } = test;
  const [unsure] = fits.toSorted((a, b) => b.uncertainty - a.uncertainty);
  const wild = fits.find((fit) => fit.scatter > CONTRADICTION * scatter);
  if (wild)
    return `The points contradict each other: their ${GUARANTEES[wild.name][0]} scatters by ${inPercent(wild.scatter)}, where ${inPercent(scatter)} is expected. Run point ${wild.worstPoint} again.`;
  if (Math.max(unsure.uncertainty, fitUncertainty / value) <= ROUGH_FIT || Math.abs(margin) >= fitUncertainty)
    return undefined;
  return `The curve is known only to ${inPercent(Math.max(unsure.uncertainty, fitUncertainty / value))} at the guaranteed flow, and the limit lies within that. ${pointToRun(machine.sections[unsure.section - 1], used)}`;
}

function promisesOf(test: AcceptanceTest): Promised[] {
  const trimmedTo = trimmedName(test);
  return [test.guarantee, ...(test.sectionGuarantees ?? [])].flatMap((guarantee, i) =>
    (Object.entries(guarantee) as [GuaranteeName, number | undefined][]).flatMap(([name, guaranteed]) => {
      // Once the speed is trimmed to the pressure, the head is what the gas needs for that.
      const follows = i === 0 && trimmedTo !== undefined && isRise(name) && name !== trimmedTo;
      return guaranteed === undefined || follows
        ? []
        : { name, guaranteed, section: i === 0 ? undefined : (i as 1 | 2) };
    }),
  );
}

/** `powerDoubt` withholds the verdicts on power. */
export function verdictsOf(
  test: AcceptanceTest,
  solution: Solution,
  { figures }: Budget,
  powerDoubt: string | undefined,
): Verdict[] {
  const { angularSpeed, highestSpeed } = test.specified;
  const ofAll = doubtOfAll(solution);
  return promisesOf(test).map((promised) => {
    const { name, section, guaranteed } = promised;
    const figure = figures[figureKey(name, section)];
    if (!figure)
      throw check.invalid('The shaft power is guaranteed, so the sheet needs a column of the mechanical loss.');
    const { fits: _, ...found } = figure;
    if (found.value > ABSURD * guaranteed || ABSURD * found.value < guaranteed)
      throw check.invalid(
        `The ${GUARANTEES[name][0]} is guaranteed as ${check.show(guaranteed)} in SI, and the test gives ${check.show(found.value)}. Check the units.`,
      );
    const limits = limitsOf(promised, test);
    const isTrimmed =
      solution.speed === 'trimmed' &&
      name === trimmedName(test) &&
      section !== 1 &&
      guaranteed === test.guarantee[name];
    // A trimmed figure is on its guarantee. What is in question is whether the drive has that speed.
    const judged = (isTrimmed && figures.angularSpeed) || figure;
    const margin = isTrimmed
      ? (highestSpeed ?? USUAL_OVERSPEED * angularSpeed) - judged.value
      : Math.min(found.value - (limits.lowest ?? -Infinity), (limits.highest ?? Infinity) - found.value);
    const tooFast = `It takes ${inRpm(judged.value)}, ${inPercent(judged.value / angularSpeed - 1)} above the specified speed. Give the highestSpeed of the drive.`;
    const reason =
      ofAll ??
      fitDoubt(judged, margin, test, solution) ??
      (isTrimmed && margin < 0 && !highestSpeed ? tooFast : undefined) ??
      (/power/i.test(name) && margin >= 0 ? powerDoubt : undefined);
    const outcome = reason ? 'undecided' : margin >= 0 || isTrimmed ? 'met' : 'missed';
    const isWithinUncertainty = Math.abs(margin) < judged.uncertainty;
    const deviation = found.value / guaranteed - 1;
    return {
      ...promised,
      ...limits,
      ...found,
      deviation,
      outcome,
      reason,
      isMet: outcome === 'met',
      isWithinUncertainty,
      isTrimmed,
    };
  });
}
