// What the other models with k_ij share with this one. It may change in any release.
export { InteractionTable } from './interaction.js';
export { rootAttractionOf, type SoaveForm, soavePlugin } from './soave-form.js';
