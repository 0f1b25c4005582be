// Sections on a shaft, for each row of a log or a forecast.
import { type Shaft, shaftPoint } from '@realgas/compressor';
import type { Gas } from '@realgas/core';
import { BadRow, type Values } from '../records/record.js';
import type { Field, Job, JobSettings, Machine, MapsOf } from './job.js';

const OF_MACHINE: readonly Field[] = [
  ['machine.speed', 'angularSpeed'],
  ['machine.P2', 'pressure'],
  ['machine.power', 'power'],
  ['machine.recyclePower', 'power'],
  ['machine.control', 'text'],
];
const OF_SECTION: readonly Field[] = [
  ['P2', 'pressure'],
  ['T2', 'temperature'],
  ['power', 'power'],
  ['recycle', 'massFlow'],
  ['surgeMargin'],
  ['chokeMargin'],
];

/** `mapsOf` gives the map of each section. */
export function machineJob({ flowKind, standardConditions }: JobSettings, machine: Machine, mapsOf: MapsOf): Job {
  const pointOf = (gas: Gas, { P1, T1, flow, P2, speed }: Values) => {
    const sections = mapsOf(gas).map((map, i) => ({ ...machine.sections[i], map }));
    const duty = {
      [flowKind ?? 'massFlow']: flow,
      standardConditions,
      P: P2,
      angularSpeed: speed ?? machine.angularSpeed,
    };
    return shaftPoint(gas, { P: P1, T: T1 }, { ...machine, ...duty, sections } as Shaft);
  };
  return {
    fields: [
      ...OF_MACHINE,
      ...machine.sections.flatMap((_, i) => OF_SECTION.map(([name, kind]): Field => [`section${i + 1}.${name}`, kind])),
    ],
    screen: ({ flow, speed }) =>
      flow <= 0 || speed <= 0 ? new BadRow('stopped', 'There is no flow or speed.') : undefined,
    fit: (source, values) => ({ inlet: { P: values.P1, T: values.T1 }, P: pointOf(source, values).outlet.P }),
    run(gas, values) {
      const { angularSpeed, outlet, power, recyclePower, control, sections, warnings } = pointOf(gas, values);
      const ofSections = sections.flatMap(({ compression: { outlet: own }, ...section }) => [
        ...[own.P, own.T, section.power],
        ...[section.recycle, section.surgeMargin, section.chokeMargin],
      ]);
      return { cells: [angularSpeed, outlet.P, power, recyclePower, control, ...ofSections], warnings };
    },
  };
}
