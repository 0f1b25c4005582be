// What AGA8 DETAIL shares with this model: the ideal gas. It may change in any release.
export { COMPONENTS } from './data/components.js';
