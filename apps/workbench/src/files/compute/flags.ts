// The files, settings and corrections of the page as the arguments and flags of a command.
import { check } from '@realgas/core';
import type { Flags } from '../../../../cli/src/invocation.js';
import type { DroppedFile, FileRequest } from '../messages.js';
import { DIGITISED, isCurves, pathOf, ROLES, type Role } from '../roles.js';

type Run = Extract<FileRequest, { type: 'run' }>;

/** The one file of a role, if there is any. */
function only(files: readonly DroppedFile[], role: keyof typeof ROLES): DroppedFile | undefined {
  const found = files.filter((one) => one.role === role);
  if (found.length < 2) return found[0];
  const names = found.map(({ file }) => file.name).join(' and ');
  throw check.invalid(`${names} are each a “${ROLES[role]}”, and only one can be used. Set the rest to “Not used”.`);
}

function columnFlags(tables: readonly DroppedFile[]): Flags {
  const corrections = [...new Map(tables.flatMap(({ corrections }) => [...corrections]))];
  const named = corrections.filter(([, { takenFor }]) => takenFor !== '');
  for (const [column, { takenFor }] of named) {
    const [first] = named.find(([, other]) => other.takenFor === takenFor) ?? [];
    if (first !== column) throw check.invalid(`The columns "${first}" and "${column}" are both set to ${takenFor}.`);
  }
  const ignore = corrections.filter(([, { takenFor }]) => takenFor === '').map(([column]) => column);
  const map = named.map(([column, { takenFor, unit }]) => `${takenFor}=${column}${unit && `:${unit}`}`);
  return { ...(map.length > 0 && { map }), ...(ignore.length > 0 && { ignore }) };
}

/** The analysis gives the gas, unless one is typed. */
function gasFlags({ files, settings }: Run): Flags {
  const analysis = settings.gas === undefined ? only(files, 'analysis') : undefined;
  return analysis ? { gas: pathOf(analysis.file), column: [...analysis.corrections.keys()].at(-1) } : {};
}

export function commandLine(run: Run): { arguments: string[]; flags: Flags } {
  const { task, files, settings } = run;
  const paths = (some: readonly DroppedFile[]) => some.map(({ file }) => pathOf(file));
  const maps = paths(files.filter(({ role }) => role === 'map'));
  const drawn = { ...settings, plot: 'map.svg', out: 'map.json' };
  switch (task) {
    case 'plan':
    case 'acceptance': {
      const [testCase, sheet] = [only(files, 'case'), only(files, 'log')].map((one) => (one ? [one] : []));
      const ofSheet = task === 'acceptance' && { ...columnFlags(sheet), report: 'report.html' };
      return { arguments: paths([...testCase, ...sheet]), flags: { ...settings, ...ofSheet } };
    }
    case 'log': {
      const log = [only(files, 'log') as DroppedFile];
      const against = maps.length > 0 ? maps : undefined;
      // The command's own default, Pa and J/kg, suits a program better than a reader.
      return {
        arguments: paths(log),
        flags: { units: 'si', ...settings, ...gasFlags(run), ...columnFlags(log), against },
      };
    }
    case 'curves': {
      const curves = files.filter(({ role }) => isCurves(role as Role));
      const named = curves.map(({ file, role }) => `${(role as Role) in DIGITISED ? `${role}=` : ''}${pathOf(file)}`);
      const headed = curves.filter(({ role }) => role === 'curves');
      return { arguments: named, flags: { ...drawn, ...gasFlags(run), ...columnFlags(headed) } };
    }
    case 'map':
      return { arguments: maps, flags: { ...drawn, ...gasFlags(run) } };
    case 'analysis':
      return { arguments: [], flags: { ...settings, ...gasFlags(run), plot: 'phases.svg' } };
  }
}
