/**
 * The lexicon file: a header of 32-bit words (magic number, version, then the byte length of each section), and the
 * sections, each padded to four bytes so that typed arrays can view them in place. Numbers are in the byte order of
 * the machine that compiled it; on another, the magic number does not match.
 */
import type { Automaton } from "./automaton.ts";

export interface LexiconTables {
  /** From `wordKey(word)` to an entry number. */
  words: Automaton;
  /** From a name to a class mask. */
  names: Automaton;
  /** The class mask of each entry. Entry 0 is empty: it is what an absent word finds. */
  entryClasses: Uint32Array;
  /** The packed readings of entry `e` run from byte `entryOffsets[e]` to `entryOffsets[e + 1]` of `entryText`. */
  entryOffsets: Uint32Array;
  entryText: Uint8Array;
}

const MAGIC = 0x58454c43;
const VERSION = 1;
const SECTIONS = 11;
const HEADER_BYTES = 4 * (2 + SECTIONS);

interface ArrayType<T> {
  new (buffer: ArrayBufferLike, offset: number, length: number): T;
  BYTES_PER_ELEMENT: number;
}

function padded(length: number): number {
  return Math.ceil(length / 4) * 4;
}

export function writeTables({ words, names, entryClasses, entryOffsets, entryText }: LexiconTables): Uint8Array {
  const automata = [words, names].flatMap((one) => [one.firstEdge, one.labels, one.targets, one.values]);
  const sections = [...automata, entryClasses, entryOffsets, entryText];
  const parts = [Uint32Array.of(MAGIC, VERSION, ...sections.map((section) => section.byteLength)), ...sections];
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + padded(part.byteLength), 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), offset);
    offset += padded(part.byteLength);
  }
  return bytes;
}

export function readTables(file: Uint8Array): LexiconTables {
  const bytes = file.byteOffset % 4 === 0 ? file : new Uint8Array(file);
  if (bytes.length < HEADER_BYTES) throw new Error("it is not a lexicon file");
  const [magic, version, ...lengths] = new Uint32Array(bytes.buffer, bytes.byteOffset, HEADER_BYTES / 4);
  if (magic !== MAGIC) throw new Error("it is not a lexicon file");
  if (version !== VERSION) throw new Error(`it has format version ${version}, and version ${VERSION} is needed`);
  const size = lengths.reduce((sum, length) => sum + padded(length), HEADER_BYTES);
  if (size !== bytes.length) throw new Error(`it has ${bytes.length} bytes, and its header announces ${size}`);

  let offset = bytes.byteOffset + HEADER_BYTES;
  let index = 0;
  function section<T>(type: ArrayType<T>): T {
    const length = lengths[index++];
    const array = new type(bytes.buffer, offset, length / type.BYTES_PER_ELEMENT);
    offset += padded(length);
    return array;
  }
  function automaton(): Automaton {
    return {
      firstEdge: section<Uint32Array>(Uint32Array),
      labels: section<Uint16Array>(Uint16Array),
      targets: section<Uint32Array>(Uint32Array),
      values: section<Uint32Array>(Uint32Array),
    };
  }
  return {
    words: automaton(),
    names: automaton(),
    entryClasses: section<Uint32Array>(Uint32Array),
    entryOffsets: section<Uint32Array>(Uint32Array),
    entryText: section<Uint8Array>(Uint8Array),
  };
}
