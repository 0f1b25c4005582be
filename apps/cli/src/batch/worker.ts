import { type BlockResult, Evaluator, type Task } from '@realgas/tables/internal';
import { loadProject } from '@realgas/toolkit/config';
import { gasesFor, type Plan } from '@realgas/toolkit/internal';
import { workerData } from 'piscina';

const { plan, configPath }: { plan: Plan; configPath: string | undefined } = workerData;
const evaluator = new Evaluator(plan, gasesFor(await loadProject({ path: configPath }), plan));

export default function evaluateBlock(task: Task): BlockResult {
  return evaluator.run(task);
}
