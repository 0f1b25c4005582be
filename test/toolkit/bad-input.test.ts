// Spoils each argument of a good call, and each field of it, in turn. The call must answer without NaN, or refuse.
import * as realgas from 'realgas';
import { expect, test } from 'vitest';
import { GOOD_CALLS } from '../support/calls.js';

const JUNK = [undefined, null, Number.NaN, -1, Infinity, 'x', true, {}, []];

function* spoiled(args) {
  for (const [i, argument] of args.entries()) {
    const keys = argument.constructor === Object ? Object.keys(argument) : [];
    yield [`argument ${i + 1}`, args.with(i, [null])];
    for (const junk of JUNK) {
      yield [`argument ${i + 1}`, args.with(i, junk)];
      for (const key of keys) yield [`${key} of argument ${i + 1}`, args.with(i, { ...argument, [key]: junk })];
    }
  }
}

/** Typed arrays are passed over: there, NaN marks a failed row. */
function holdsNaN(value, depth = 3) {
  if (typeof value !== 'object' || value === null) return Number.isNaN(value);
  if (depth === 0 || value.eos || ArrayBuffer.isView(value)) return false;
  return Object.values(value).some((inner) => holdsNaN(inner, depth - 1));
}

test.each(Object.entries(GOOD_CALLS))('%s answers or refuses', (name, args) => {
  const call = Reflect.get(realgas, name);
  expect(holdsNaN(call(...args))).toBe(false);
  const faults = new Set();
  for (const [where, bad] of spoiled(args)) {
    try {
      if (holdsNaN(call(...bad))) faults.add(`${where}: NaN`);
    } catch (error) {
      if (!(error instanceof realgas.RealGasError)) faults.add(`${where}: ${error.name}`);
    }
  }
  expect([...faults]).toEqual([]);
});
