import { check } from '@realgas/core';
import { closest, distance } from 'fastest-levenshtein';

/** " Did you mean ...?" if one of the choices is close to the word, and otherwise nothing. */
export function suggestion(word: string, choices: readonly string[]): string {
  const typed = word.toLowerCase().slice(0, 80);
  const lowered = choices.map((choice) => choice.toLowerCase());
  const best = closest(typed, lowered) ?? '';
  return best !== '' && distance(typed, best) <= Math.max(2, typed.length / 3)
    ? ` Did you mean "${choices[lowered.indexOf(best)]}"?`
    : '';
}

/** An object with no keys but these; a misspelt one is named, with the key that was probably meant. */
export function knownKeys(name: string, value: unknown, keys: readonly string[]): Readonly<Record<string, unknown>> {
  const fields = check.record(name, value);
  const unknown = Object.keys(fields).find((key) => !keys.includes(key) && fields[key] !== undefined);
  if (unknown === undefined) return fields;
  throw check.invalid(
    `Unknown key "${unknown}" in ${name}.${suggestion(unknown, keys)} The keys are: ${keys.join(', ')}.`,
  );
}
