import { check } from '@realgas/core';
import type { Unit, UnitOptions } from '@realgas/units';
import { withoutBrackets } from '../headings.js';
import { unitFor } from './columns.js';
import type { Column } from './header.js';
import type { QuantityName } from './quantities.js';

const saysOtherwise = (text: string, { kind, offset }: Unit) =>
  (kind === 'pressure' && offset === 0 && /\bgau?ge\b|\b(bar|psi|kPa) ?\(?g\b/i.test(text)) ||
  (kind === 'volumeFlow' && /\b(std|standard)\b/i.test(text));

/** Refuses a column whose group or unit row says something else than the unit that it would be read in. */
export function checkUnitIsAgreed(
  name: QuantityName,
  { group, name: heading, unit: below }: Column,
  unit: Unit,
  options: UnitOptions,
): void {
  const other = below === '' || unit.kind === 'fraction' ? undefined : unitFor(name, withoutBrackets(below), options);
  const differs = other && (other.factor !== unit.factor || other.offset !== unit.offset);
  const against =
    differs || saysOtherwise(below, unit) ? below : group.length < 20 && saysOtherwise(group, unit) ? group : undefined;
  if (against !== undefined)
    throw check.invalid(
      `The column ${check.show(heading)} would be read in ${unit.symbol}, but is also headed ${check.show(against)}. Settle it with --map "${name}=:UNIT".`,
    );
}

/** What a title says against the unit of a column. */
export function titleDoubts(titles: readonly string[], { name: heading }: Column, unit: Unit): string[] {
  const title = unit.kind === 'pressure' ? titles.find((text) => saysOtherwise(text, unit)) : undefined;
  return title === undefined
    ? []
    : [`${check.show(heading)} is taken as absolute, though a title says ${check.show(title.slice(0, 60))}.`];
}
