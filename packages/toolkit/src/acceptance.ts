// The acceptance test as the command runs it.
export * from './acceptance/case.js';
export * from './acceptance/plan.js';
export * from './acceptance/verdict.js';
