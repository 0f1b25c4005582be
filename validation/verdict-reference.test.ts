// Verdicts on thousands of seeded machines whose truth is known.
import { expect, test } from 'vitest';
import { seededVerdicts, shareOf } from '../test/support/seeded-tests.js';

test('the stated uncertainty holds', () => {
  const all = seededVerdicts(3000);
  const summary = (verdicts) => ({
    covered: shareOf(verdicts, ({ isCovered }) => isCovered),
    undecided: shareOf(verdicts, ({ outcome }) => outcome === 'undecided'),
    wrong: shareOf(verdicts, ({ wrongBy }) => wrongBy > 0),
    beyond: verdicts.filter(({ wrongBy }) => wrongBy > 1).length,
    worst: Math.max(...verdicts.map(({ wrongBy }) => wrongBy)),
  });
  const layouts = [...new Set(all.map(({ layout }) => layout))];
  const table = Object.fromEntries(layouts.map((name) => [name, summary(all.filter(({ layout }) => layout === name))]));
  console.table({ ...table, all: summary(all) });
  for (const { covered } of Object.values(table)) expect(covered).toBeGreaterThan(0.95);
  // An interval at 95 % is now and then exceeded. A verdict that is wrong by more must at least be called close.
  const beyond = all.filter(({ wrongBy }) => wrongBy > 1);
  expect(beyond.length / all.length).toBeLessThan(0.001);
  expect(beyond.filter(({ isWithinUncertainty }) => !isWithinUncertainty)).toEqual([]);
});
