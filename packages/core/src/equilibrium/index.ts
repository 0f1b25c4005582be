// Phase equilibrium on a model's fugacities alone, with no `Gas` or `State`.
// Each folder builds on those before it: stability, flash, saturation, envelope, dry-screen.
// Start at phase-solver.ts, which is all that the state solvers see, and then at mixture-phase-solver.ts.

export { MixturePhaseSolver } from './mixture-phase-solver.js';
export { MixtureSolidSolver } from './mixture-solid-solver.js';
export { PhaseSolver } from './phase-solver.js';
export { PurePhaseSolver, splitByLeverRule } from './pure-phase-solver.js';
export { PureSolidSolver } from './solid-phase-solver.js';
