// What the command shares with the toolkit. It is not among the package's exports.
export { settingsFor } from './gas.js';
export { chooseModel, findModel } from './models.js';
export { detectEncoding } from './node/encoding.js';
export { fileError, inFile, readJson, readText } from './node/files.js';
export { readGasFile } from './node/gas-file.js';
export { checkVersion } from './saved-gas.js';
export { knownKeys, suggestion } from './suggest.js';
export { splitQuantity } from './units/units.js';
