// What the command shares with the toolkit. It is not among the package's exports.

export { hasConstants, sourceModel } from './fitting.js';
export { settingsFor } from './gas.js';
export { findModel, modelsFor, whyNoReference } from './models.js';
export { fileError, inFile, isSheetName, readBytes, readText } from './node/files.js';
export { checkVersion } from './saved-gas.js';
