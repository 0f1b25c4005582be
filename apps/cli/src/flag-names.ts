// The library names an option by its key, in backticks. The command spells it as a flag.

const KEYS =
  'against atmosphere basis column correctedTo decimal encoding fullFlow fullSpeed gas gasSheet ignore job map metastable method nodes orifice phase select sheet speeds units within';
const JSON_TEXT = String.raw`"(?:[^"\\]|\\.)*"`;
const OPTION = new RegExp(
  `\`(${KEYS.replaceAll(' ', '|')})(?:: (${JSON_TEXT}|\\{${JSON_TEXT}:${JSON_TEXT}\\}))?\``,
  'g',
);
const MARKS: Readonly<Record<string, string>> = { '.': 'point', ',': 'comma' };

export function flagName(key: string): string {
  return `--${key.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Quoted so that a shell takes it as it is, whatever the heading in it. */
function shellWord(text: string): string {
  if (/^[\w.-]+$/.test(text)) return text;
  return /[$`\\!"]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

export function withFlags(message: string): string {
  if (!message.includes('`')) return message;
  return message.replace(OPTION, (_, key: string, json?: string) => {
    const flag = flagName(key === 'units' ? 'curveUnits' : key);
    if (json === undefined) return flag;
    const value: string | object = JSON.parse(json);
    const word =
      typeof value === 'string' ? (key === 'decimal' ? MARKS[value] : value) : Object.entries(value)[0].join('=');
    return `${flag} ${shellWord(word)}`;
  });
}
