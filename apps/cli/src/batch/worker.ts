import type { BlockResult, Task } from '@realgas/tables/internal';
import { loadProject } from '@realgas/toolkit/config';
import { createRunner, type Plan } from '@realgas/toolkit/row-gases';
import { workerData } from 'piscina';
import { withFlags } from '../flag-names.js';

const { plan, configPath }: { plan: Plan; configPath: string | undefined } = workerData;
const runner = createRunner(await loadProject({ path: configPath }), plan, withFlags);

export default function evaluateBlock(task: Task): BlockResult {
  return runner.run(task);
}
