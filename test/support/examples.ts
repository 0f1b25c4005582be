/** Turns each line that ends in `// => value` into a check of that value, to the digits shown. `fail` hears of misses. */
export function withChecks(code, fail) {
  const check = `function __check(value, shown, line) {
    const text = typeof value === 'number' ? value.toFixed(shown.split('.')[1]?.length ?? 0) : String(value);
    if (text !== shown) ${fail}(line + ' gives ' + value);
  }\n`;
  const checked = code.replace(
    /^(.+); \/\/ => (\S+).*$/gm,
    (line, expression, shown) => `__check(${expression}, ${JSON.stringify(shown)}, ${JSON.stringify(line)});`,
  );
  return check + checked;
}

/** With the line ends that the repository has, whatever a checkout made of them. */
export const withLineFeeds = (text) => text.replaceAll('\r\n', '\n');
