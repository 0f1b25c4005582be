import { Inflate, ZipPassThrough } from 'fflate';

/** A file in a ZIP archive, as its directory lists it. */
export interface Entry {
  readonly name: string;
  readonly size: number;
  readonly checksum: number;
  readonly isDeflated: boolean;
  readonly packed: Uint8Array;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** In place of a figure that stands in the ZIP64 record. */
const ELSEWHERE = 0xffffffff;
/** Deflate shrinks by 1000 at most, so a slice unpacks to 16 MB at most. */
const SLICE = 2 ** 14;

/**
 * The files of an archive by name in lower case, after PKWARE's APPNOTE 4.3. Going by the directory lets one file be
 * streamed without the others.
 */
export function entriesOf(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [u16, u32] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  const u64 = (at: number) => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (end >= 0 && u32(end) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw new Error('it is cut short');
  const entries = new Map<string, Entry>();
  for (let at = u32(end + 16) === ELSEWHERE ? u64(u64(end - 12) + 48) : u32(end + 16); u32(at) === DIRECTORY_ENTRY; ) {
    const extras = at + 46 + u16(at + 28);
    const extrasEnd = extras + u16(at + 30);
    let wide = extras;
    while (wide < extrasEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    let count = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      u32(at + field) === ELSEWHERE ? u64(wide + 4 + 8 * count++) : u32(at + field),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras)).replaceAll('\\', '/');
    entries.set(name.toLowerCase(), {
      name,
      size,
      checksum: u32(at + 16),
      isDeflated: u16(at + 10) !== 0,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}

/** The text of a file, piece by piece. It throws if the size or the checksum is not the one listed. */
export function* textsOf({ name, size, checksum, isDeflated, packed }: Entry): Generator<string> {
  const damaged = () => new Error(`its part ${name} is damaged`);
  const summer = new ZipPassThrough(name);
  summer.ondata = () => {};
  let decoder: TextDecoder | undefined;
  let text = '';
  const take = (data: Uint8Array, isLast: boolean) => {
    summer.push(data, isLast);
    if (summer.size > size) throw damaged();
    if (data.length > 0) decoder ??= new TextDecoder(data[0] === 0xff ? 'utf-16le' : 'utf-8');
    text += decoder?.decode(data, { stream: !isLast }) ?? '';
  };
  const inflate = new Inflate(take);
  for (let at = 0; at < packed.length; at += SLICE) {
    const [slice, isLast] = [packed.subarray(at, at + SLICE), at + SLICE >= packed.length];
    if (isDeflated) inflate.push(slice, isLast);
    else take(slice, isLast);
    if (isLast && (summer.size !== size || summer.crc >>> 0 !== checksum)) throw damaged();
    yield text;
    text = '';
  }
}
