import type { BlockResult, Task } from '@realgas/tables/internal';
import { loadProject } from '@realgas/toolkit/config';
import { evaluatorFor, type Plan } from '@realgas/toolkit/row-gases';
import { workerData } from 'piscina';

const { plan, configPath }: { plan: Plan; configPath: string | undefined } = workerData;
const evaluator = evaluatorFor(await loadProject({ path: configPath }), plan);

export default function evaluateBlock(task: Task): BlockResult {
  return evaluator.run(task);
}
