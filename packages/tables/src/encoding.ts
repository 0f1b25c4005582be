// How the bytes of a text are told apart. Like `./internal`, it may change in any release.

const MARKS: readonly [encoding: string, bytes: readonly number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/**
 * The encoding of a text by its first bytes: a byte-order mark, the zero bytes of UTF-16, valid UTF-8, or else
 * Windows-1252. Undefined when they are all ASCII, which fits both of the last two.
 */
export function detectEncoding(head: Uint8Array, isWhole: boolean): string | undefined {
  const marked = MARKS.find(([, bytes]) => bytes.every((byte, i) => head[i] === byte));
  if (marked) return marked[0];
  const zeros = [0, 0];
  const sample = head.subarray(0, 2000);
  sample.forEach((byte, i) => {
    if (byte === 0) zeros[i % 2]++;
  });
  if (Math.abs(zeros[0] - zeros[1]) > sample.length / 4) return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  try {
    // The sample may end in the middle of a character.
    const text = new TextDecoder('utf-8', { fatal: true }).decode(head, { stream: !isWhole });
    return text.length === head.length ? undefined : 'utf-8';
  } catch {
    return 'windows-1252';
  }
}

export interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string | undefined;
}

/** Undefined for an encoding that it does not know. */
export type DecoderFor = (encoding: string) => Decoder | undefined;

/** TextDecoder has no UTF-32. */
function utf32Decoder(isLittleEndian: boolean): Decoder {
  let rest: number[] = [];
  return {
    write(chunk) {
      const bytes = Uint8Array.from([...rest, ...chunk]);
      const view = new DataView(bytes.buffer);
      const codes = Array.from({ length: bytes.length >> 2 }, (_, i) => view.getUint32(4 * i, isLittleEndian));
      rest = [...bytes.subarray(4 * codes.length)];
      return codes
        .map((code) => (code === 0xfeff ? '' : String.fromCodePoint(code > 0x10ffff ? 0xfffd : code)))
        .join('');
    },
    end: () => '',
  };
}

export const standardDecoder: DecoderFor = (encoding) => {
  if (/^utf-32[lb]e$/.test(encoding)) return utf32Decoder(encoding.endsWith('le'));
  try {
    const decoder = new TextDecoder(encoding);
    return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
  } catch {
    return undefined;
  }
};
