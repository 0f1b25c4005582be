// V8 reads JSON several times as fast as it compiles the same literals, and half of the library is data.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** Characters. A shorter literal is not worth a call. */
const SHORTEST = 200;

/**
 * The value of a literal that holds only numbers, text and more such literals; otherwise undefined.
 * @param {ts.Node} node
 * @returns {unknown}
 */
function plainValue(node) {
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isStringLiteral(node)) return node.text;
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken)
    return (ts.isNumericLiteral(node.operand) && -Number(node.operand.text)) || undefined;
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map(plainValue);
    return items.includes(undefined) ? undefined : items;
  }
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const entries = node.properties.map((one) =>
    ts.isPropertyAssignment(one) && 'text' in one.name ? [one.name.text, plainValue(one.initializer)] : [],
  );
  return entries.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(entries);
}

/** @param {string} text */
export function withDataAsJson(text) {
  let [written, end] = ['', 0];
  /** @param {ts.Node} node */
  const visit = (node) => {
    const value = node.end - node.pos > SHORTEST ? plainValue(node) : undefined;
    if (typeof value !== 'object') return void ts.forEachChild(node, visit);
    written += `${text.slice(end, node.pos)} /* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(value))})`;
    end = node.end;
  };
  visit(ts.createSourceFile('data.ts', text, ts.ScriptTarget.Latest));
  return written + text.slice(end);
}

/** @type {import('esbuild').Plugin} */
export const DATA_AS_JSON = {
  name: 'data-as-json',
  setup(bundler) {
    bundler.onLoad({ filter: /packages.[\w-]+.src.(data.[\w-]+|data|default-kij)\.ts$/ }, ({ path }) => ({
      contents: withDataAsJson(readFileSync(path, 'utf8')),
      loader: 'ts',
    }));
  },
};
