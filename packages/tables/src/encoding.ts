// For those who read a text that is no table. Like `./internal`, it may change in any release.
export { decodeText } from './source/decode.js';
