// What the command shares with the toolkit. It is not among the package's exports.

export { measuredErrorsOf } from './accuracy/measured-errors.js';
export { derivedGas } from './derived-gas.js';
export { inFile, isSheetName, LARGEST_FILE } from './files/text.js';
export { hasConstants, sourceModel } from './fitting.js';
export { settingsTakenBy } from './gas.js';
export { humidified } from './humidity.js';
export { findModel, isMeantFor, modelsCovering, whyNoReference } from './models.js';
export { createProject } from './project.js';
