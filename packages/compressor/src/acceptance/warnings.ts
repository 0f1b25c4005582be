// What was assumed or left out in judging a test.
import type { Warning } from '@realgas/core';
import { inPercent } from '../map/curve.js';
import { byDistance, NEAR_IN_FLOW } from './doubts.js';
import type { AcceptancePoint, Verdict } from './result.js';
import { similarityFindings } from './similar.js';
import type { Solution } from './solution.js';
import { missingLeakDoubt } from './strays.js';
import { type AcceptanceTest, GUARANTEES, READINGS, type ReadingName, type SheetPoint, sectionsOf } from './test.js';
import { MOST_EXCESS } from './verdict.js';

const warning = (code: string, message: string | false | undefined): Warning[] => (message ? [{ code, message }] : []);

/** Those that go with hardware that the test does not have. */
function idleReadings(test: AcceptanceTest): ReadingName[] {
  const sections = sectionsOf(test);
  return READINGS.filter(
    (name) =>
      (/^(casing|ambient)/.test(name) && !sections.some(({ casing }) => casing)) ||
      (/^(dP|orifice)/.test(name) && !sections.some(({ orifice }) => orifice)) ||
      (name === 'flow' && sections.every(({ orifice }) => orifice)) ||
      (/^(discharge|endSeal|divisionWall)/.test(name) && !test.secondSection),
  );
}

export function readingWarnings(test: AcceptanceTest, points: readonly SheetPoint[]): Warning[] {
  const has = (name: ReadingName) => points.some(({ values }) => values[name] !== undefined);
  const lacks = (name: ReadingName, beside: ReadingName = name) =>
    has(beside) &&
    points
      .filter(({ values }) => values[name] === undefined && (name === beside || values[beside]))
      .map(({ label }) => label)
      .join(', ');
  const gap = (labels: string | false, text: string) => warning('assumed', labels && `${text}: ${labels}.`);
  const idle = idleReadings(test).filter(has);
  const unrated = READINGS.filter((name) => has(name) && !idle.includes(name) && !test.uncertainty?.[name]);
  return [
    ...warning(
      'assumed',
      unrated.length > 0 && `No uncertainty is given for ${unrated.join(', ')}, so the figures have none from there.`,
    ),
    ...gap(lacks('balanceLineFlow'), 'The leak is estimated from the other points where there is no balanceLineFlow'),
    ...gap(
      lacks('sealGasFlow'),
      'The seal gas is taken from the other points of the section where there is no sealGasFlow',
    ),
    ...gap(
      !has('sealGasT') && lacks('sealGasT', 'sealGasFlow'),
      'The seal gas is taken to be as warm as the inlet at the points',
    ),
    ...gap(
      lacks('mechanicalLoss', 'torque'),
      'With no mechanicalLoss, the power by the torque is taken as gas power at the points',
    ),
    ...warning(
      'assumed',
      has('sealGasFlow') &&
        !has('balanceLineFlow') &&
        'There is seal gas but no balanceLineFlow, so no leak is allowed for.',
    ),
    ...warning('left-out', idle.length > 0 && `The test has no use for the readings of ${idle.join(', ')}.`),
  ];
}

/** Each is said once, with all the points that have it. Similarity has warnings of its own. */
function pointWarnings(points: readonly AcceptancePoint[]): Warning[] {
  const all = points
    .flatMap(({ warnings }) => warnings)
    .filter(({ code, message }) => code !== 'dissimilar' && !message.endsWith('cannot be judged.'));
  return [...new Map(all.map(({ code, message }) => [message, code]))].map(([message, code]) => {
    const labels = points
      .filter(({ warnings }) => warnings.some((one) => one.message === message))
      .map(({ label }) => label);
    return { code, message: `${labels.length > 1 ? 'Points' : 'Point'} ${labels.join(', ')}: ${message}` };
  });
}

export function resultWarnings(
  test: AcceptanceTest,
  solution: Solution,
  points: readonly AcceptancePoint[],
  verdicts: readonly Verdict[],
): Warning[] {
  const { machine, used } = solution;
  const ofSections = machine.sections.flatMap((section) => {
    const [{ distance }] = byDistance(section, used);
    const leftOut = section.points.flatMap((point) => {
      const { broken, doubtful } = similarityFindings(point, section);
      const why =
        broken.length > 0
          ? `is beyond the limits of the ${broken.join(' and the ')}`
          : `may be beyond the limits of ${doubtful.map((name) => `the ${name}`).join(' and ') || 'similarity'}`;
      return warning(
        'dissimilar',
        !used.has(point.measured.label) && `Point ${point.measured.label} ${why}, and is left out of the fit.`,
      );
    });
    const far = `No point is within ${inPercent(NEAR_IN_FLOW)} of the guaranteed flow coefficient, as similarity asks; the nearest is ${inPercent(distance)} away.`;
    return [...section.warnings, ...leftOut, ...warning('dissimilar', Math.abs(distance) > NEAR_IN_FLOW && far)];
  });
  const differences = points.flatMap(({ powers }) =>
    powers ? Math.abs(powers.byTorque / powers.byTemperature - 1) : [],
  );
  const excess = verdicts.find(
    ({ name, deviation, highest }) =>
      /Head|P2/.test(name) && deviation > MOST_EXCESS && highest === undefined && !test.drive,
  );
  return [
    ...ofSections,
    ...warning(
      'assumed',
      differences.length > 0 &&
        `The powers by torque and by temperature differ by up to ${inPercent(Math.max(...differences))}. That by ${test.powerFrom ?? 'temperature'} counts; powerFrom chooses.`,
    ),
    ...warning('left-out', missingLeakDoubt(solution)),
    ...warning(
      'unusual',
      excess &&
        `The ${GUARANTEES[excess.name][0]} is ${inPercent(excess.deviation)} above its guarantee, which a fixed drive would not allow. State the drive.`,
    ),
    ...pointWarnings(points),
  ];
}
