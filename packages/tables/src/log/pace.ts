// A row may take a microsecond or a second, and progress is shown only between blocks.
import { countLines, scan } from '../cells/csv.js';
import type { Block, Table } from '../cells/table.js';

/** Long enough that a part costs little beside its rows, and short enough that progress is seen. */
const MILLISECONDS_FOR_A_PART = 200;
/** Until the pace is known, a block is cut in so many parts. */
const FIRST_PARTS = 64;

/** The whole rows within a size, which counts characters or rows, and the rest. */
function split({ content, line }: Block, size: number, delimiter = ','): [Block, Block] {
  const isCut = size < content.length;
  const end = isCut && typeof content === 'string' ? scan(content.slice(0, size), delimiter, false).length : size;
  const first = content.slice(0, end);
  const lines = isCut && typeof first === 'string' ? countLines(first) : first.length;
  return [
    { content: first, line },
    { content: content.slice(end), line: line + lines },
  ];
}

/** The blocks of a table, in parts that suit the pace at which they are taken. */
export async function* pacedBlocks({ blocks, delimiter }: Table): AsyncGenerator<Block> {
  const started = performance.now();
  let done = 0;
  for await (let rest of blocks) {
    let least = Math.ceil(rest.content.length / FIRST_PARTS);
    while (rest.content.length > 0) {
      const atPace = done * Math.min(1, MILLISECONDS_FOR_A_PART / (performance.now() - started));
      const [part, left] = split(rest, Math.max(least, Math.ceil(atPace)), delimiter);
      if (part.content.length > 0) yield part;
      else least *= 2;
      done += part.content.length;
      rest = left;
    }
  }
}
