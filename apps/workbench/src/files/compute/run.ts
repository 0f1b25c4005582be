// Does what the page asks about files, by the command's own code.
import { attempt, check, REFERENCE_PRESSURE, RealGasError } from '@realgas/core';
import { guessKind } from '@realgas/tables/internal';
import { type Gas, MODELS, saveGas } from '@realgas/toolkit';
import { createProject } from '@realgas/toolkit/internal';
import { readJson } from '@realgas/toolkit/json-files';
import { acceptance } from '../../../../cli/src/acceptance/acceptance.js';
import type { Calculation } from '../../../../cli/src/calculations/calculation.js';
import { mapCalculation } from '../../../../cli/src/calculations/map.js';
import { phaseCalculation } from '../../../../cli/src/calculations/phase.js';
import { calculate } from '../../../../cli/src/commands/calculate.js';
import { Invocation } from '../../../../cli/src/invocation.js';
import type { Table } from '../../../../cli/src/report.js';
import type { FileMessage, FileRequest, RunRequest } from '../messages.js';
import { pathOf, type Role } from '../roles.js';
import { commandLine } from './flags.js';
import { runLog } from './log.js';
import { PageHost } from './page-host.js';

type Send = (message: FileMessage) => void;

/** A file that cannot be read gets the role under which it is best told why. */
async function guessRole(file: File): Promise<Role> {
  const host = new PageHost([{ file, role: undefined, corrections: new Map() }]);
  if (!/\.json$/i.test(file.name))
    return guessKind(host.open(file.name).chunks, { name: file.name }).catch((): Role => 'log');
  const fields = attempt(() => check.record('The content', readJson(host.read(file.name), file.name)));
  if (fields instanceof RealGasError) return 'analysis';
  if (fields.format === 'realgas-map') return 'map';
  return fields.format === 'realgas-acceptance' || 'specified' in fields ? 'case' : 'analysis';
}

function compositionTable({ mixture, molarMass }: Gas): Table {
  const records = mixture.fluids.map((fluid, i) => {
    const x = mixture.moleFractions[i];
    return [fluid.id, x, (x * fluid.molarMass) / mixture.molarMass];
  });
  return {
    title: `Composition, with a molar mass of ${(1000 * molarMass).toFixed(3)} g/mol`,
    columns: [{ label: 'component' }, { label: 'by mole', kind: 'fraction' }, { label: 'by mass', kind: 'fraction' }],
    records,
  };
}

/** The gas as it was read, which stands even if its phases cannot be found. */
function analysisCalculation(flags: Invocation): Calculation {
  const phases = phaseCalculation(flags);
  return {
    ...phases,
    run(gas) {
      flags.host.show([compositionTable(gas)], flags.units);
      flags.host.write('gas.json', saveGas(gas));
      flags.warn(gas.warnings);
      return phases.run(gas);
    },
  };
}

async function runTask(request: RunRequest, host: PageHost, send: Send): Promise<void> {
  const { task } = request;
  const line = commandLine(request);
  const project = createProject({ config: {}, plugins: MODELS, atmosphere: REFERENCE_PRESSURE });
  const flags = new Invocation(line.flags, project, host);
  flags.arguments = line.arguments;
  if (task === 'log')
    await runLog(flags, host, line.arguments[0], (share, rows) => {
      if (rows === 0) send({ type: 'columns', reports: [...host.columns.values()] });
      send({ type: 'progress', share, doing: `${rows} rows so far` });
    });
  else if (task === 'acceptance' || task === 'plan') await acceptance(flags);
  else await calculate(flags, undefined, task === 'analysis' ? analysisCalculation : mapCalculation);
}

export async function answerFileRequest(request: FileRequest, send: Send): Promise<void> {
  if (request.type === 'guess') return send({ type: 'done', roles: await Promise.all(request.files.map(guessRole)) });
  const host = new PageHost(request.files.filter(({ role }) => role !== 'unused'));
  try {
    await runTask(request, host, send);
    for (const file of host.unread) host.note(`Warning: ${pathOf(file)} has no part in this result.`);
  } catch (error) {
    host.result.refusal = error instanceof RealGasError ? error.message : `The calculation failed: ${error}`;
  }
  host.offerTables();
  send({ type: 'columns', reports: [...host.columns.values()] });
  send({ type: 'done', result: host.result });
}
