// Skips the stability test where a gas is surely dry. The bounds are the project's own, from Raoult's law and from earlier
// tests. Start at dry-screen.ts, which lists every shortcut and why it is safe.

export { DryScreen } from './dry-screen.js';
export { PressureBands } from './pressure-bands.js';
export { SolidsScreen } from './solids-screen.js';
