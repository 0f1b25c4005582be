// What the multi-fluid model shares with this one. It may change in any release.
export { EQUATIONS } from './all.js';
export { componentOf, termsOf } from './terms.js';
