import { Parser } from 'saxen';
import { type Entry, textsOf } from '../../source/archive.js';
import { withLineFeeds } from '../../source/decode.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix. An attribute's entities are left for `decode`. */
export interface XmlHandlers {
  open(name: string, attributes: () => Attributes, decode: (text: string) => string): void;
  close?(name: string): void;
  text?(text: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** Parses a file of an archive, and pauses after each piece. */
export function* parseXml(entry: Entry, handlers: XmlHandlers): Generator<void> {
  const parser = new Parser();
  parser.on('openTag', (name, attributes, decode) => handlers.open(localName(name), attributes, decode));
  parser.on('closeTag', (name) => handlers.close?.(localName(name)));
  // saxen keeps only the low 16 bits of a character that is given by its number.
  const astral = (reference: string, number: string) => {
    const code = Number(`0${number}`);
    return code > 0xffff ? String.fromCodePoint(code) : reference;
  };
  parser.on('text', (text, decode) =>
    handlers.text?.(text.includes('&') ? decode(text.replace(/&#(x?[\da-f]+);/gi, astral)) : text),
  );
  parser.on('cdata', (text) => handlers.text?.(text));
  for (const text of textsOf(entry)) yield parser.write(text);
  parser.end();
}

export function parseAll(entry: Entry | undefined, handlers: XmlHandlers): void {
  if (entry) Array.from(parseXml(entry, handlers));
}

/** The attributes of every element of this name. */
export function elementsOf(entry: Entry | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  parseAll(entry, {
    open(name, attributes, decode) {
      if (name === wanted)
        found.push(
          Object.fromEntries(Object.entries(attributes()).map(([key, value = '']) => [localName(key), decode(value)])),
        );
    },
  });
  return found;
}

/** A workbook writes a character that XML forbids as `_x000D_`. Any line end that is not so written is a line feed. */
export function unescaped(stored: string): string {
  const text = withLineFeeds(stored);
  return text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;
}

export function escaped(text: string): string {
  return text
    .replace(
      /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\uFFFE\uFFFF]|\p{Cs}/giu,
      (letter) => `_x${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}
