import { loadProject } from '@realgas/toolkit/config';
import { workerData } from 'piscina';
import { type BlockResult, Evaluator, type Plan, type Task } from './evaluator.js';

const plan: Plan = workerData;
const evaluator = new Evaluator(plan, await loadProject({ path: plan.configPath }));

export default function evaluateBlock(task: Task): BlockResult {
  return evaluator.run(task);
}
