/** A table repeats few labels, but a server may read many tables. */
const MOST_KEPT = 2000;

/** A function of a text that keeps its recent answers. */
export function remembered<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.size > MOST_KEPT) known.clear();
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text) as T;
  };
}
