import { isUtf8 } from "node:buffer";
import { likeliestEncoding, USUAL_LEGACY } from "./legacy-encoding.ts";
import { peek } from "./peek.ts";

export interface DecodeOptions {
  /** For bytes with no byte-order mark. By default UTF-16 and UTF-8 are recognised, and the rest is guessed. */
  encoding?: string;
  /** What a server says of the bytes. Like a declaration in the file, it counts only where they are not UTF-8. */
  charset?: string;
  /** Told of a guess or of damage. */
  onNotice(message: string): void;
}

const HEAD_BYTES = 4096;
const DECLARATION = /<\?xml[^>]*encoding\s*=\s*["']([\w-]+)|<meta[^>]*charset\s*=\s*["']?([\w-]+)/i;
const LINE_FEED = 10;
/** In bytes read as Latin-1. */
const UTF8_CHARACTER = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;
const CUT_CHARACTER = /[\xc2\xc3]|\xe2\x80/;
/** "é", "è" and "’" after UTF-8 was opened as Windows-1252 and saved again. */
const TWICE_ENCODED = /Ã[©¨]|â€™/;

// UTF-32 comes first, since its little-endian mark starts like UTF-16's.
const MARKS = { fffe0000: "utf-32le", "0000feff": "utf-32be", fffe: "utf-16le", feff: "utf-16be", efbbbf: "utf-8" };

/** Loaded on demand: most files are UTF-8, which Node decodes faster. */
async function iconv(): Promise<typeof import("iconv-lite")> {
  return (await import("iconv-lite")).default;
}

export async function isEncoding(name: string): Promise<boolean> {
  return (await iconv()).encodingExists(name);
}

/** The text of the bytes, with no byte-order mark, and `\n` for every kind of line end. */
export async function* decode(bytes: AsyncIterable<Buffer>, options: DecodeOptions): AsyncIterable<string> {
  const { first, all } = await peek(bytes, HEAD_BYTES);
  const head = Buffer.concat(first).subarray(0, HEAD_BYTES);
  const marked = Object.entries(MARKS).find(([mark]) => head.toString("hex", 0, 4).startsWith(mark))?.[1];
  const encoding = marked ?? options.encoding ?? unmarkedUtf16(head) ?? "utf-8";

  const declared = options.charset ?? DECLARATION.exec(head.toString("latin1"))?.slice(1).find(Boolean);
  const pieces = /^utf-?8$/i.test(encoding) ? decodeUtf8(all, declared, options) : decodeAs(all, encoding);

  let atStart = true;
  let afterReturn = false;
  for await (let text of pieces) {
    if (text === "") continue;
    const skipFirst = (atStart && text[0] === "\ufeff") || (afterReturn && text[0] === "\n");
    atStart = false;
    afterReturn = text.endsWith("\r");
    if (skipFirst) text = text.slice(1);
    if ((text.includes("Ã") || text.includes("â€")) && TWICE_ENCODED.test(text)) {
      options.onNotice('has accents that an earlier program garbled, such as "Ã©" for "é"; they are read as they are');
    }
    yield text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }
}

/** In UTF-16, every other byte of a text in the Latin alphabet is zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (odd > head.length / 4 && even < odd / 8) return "utf-16le";
  if (even > head.length / 4 && odd < even / 8) return "utf-16be";
  return undefined;
}

async function* decodeAs(bytes: AsyncIterable<Buffer>, encoding: string): AsyncIterable<string> {
  const decoder = (await iconv()).getDecoder(encoding, { stripBOM: false });
  for await (const piece of bytes) yield decoder.write(piece);
  yield decoder.end() ?? "";
}

/** Where UTF-8 fails it decides line by line, since files get concatenated. */
async function* decodeUtf8(
  bytes: AsyncIterable<Buffer>,
  declared: string | undefined,
  { onNotice }: DecodeOptions,
): AsyncIterable<string> {
  let guess = USUAL_LEGACY;
  for await (const block of inWholeCharacters(bytes)) {
    if (isUtf8(block)) {
      yield block.toString();
      continue;
    }
    const { decode: decodeLegacy, encodingExists } = await iconv();
    const lines = linesIn(block);
    if (declared && !/^utf/i.test(declared) && encodingExists(declared)) {
      // As in browsers, since what is labelled Latin-1 is full of Windows quotation marks.
      const encoding = /^(iso-?8859-1|latin-?1|(us-)?ascii)$/i.test(declared) ? USUAL_LEGACY : declared;
      yield lines.map((line) => (isUtf8(line) ? line.toString() : decodeLegacy(line, encoding))).join("");
      continue;
    }
    const legacy = new Set(lines.filter((line) => !isUtf8(line) && !isMostlyUtf8(line)));
    guess = likeliestEncoding(Buffer.concat([...legacy]), guess, decodeLegacy);
    for (const line of lines) {
      if (legacy.has(line)) {
        onNotice(`is not UTF-8 and is read as ${guess}; name another encoding with --encoding`);
        yield decodeLegacy(line, guess);
      } else if (isUtf8(line)) {
        yield line.toString();
      } else {
        onNotice(`has damaged UTF-8 characters, which are read as ${USUAL_LEGACY} or as \ufffd`);
        const runs = line.toString("latin1").split(UTF8_CHARACTER);
        for (const [at, run] of runs.entries()) {
          const isPasted = at % 2 === 0 && !CUT_CHARACTER.test(run);
          yield decodeLegacy(Buffer.from(run, "latin1"), isPasted ? USUAL_LEGACY : "utf-8");
        }
      }
    }
  }
}

function linesIn(block: Buffer): Buffer[] {
  const lines: Buffer[] = [];
  for (let start = 0; start < block.length; start += lines[lines.length - 1].length) {
    lines.push(block.subarray(start, block.indexOf(LINE_FEED, start) + 1 || block.length));
  }
  return lines;
}

function isMostlyUtf8(line: Buffer): boolean {
  const count = (pattern: RegExp): number => line.toString().match(pattern)?.length ?? 0;
  return count(/[^\p{ASCII}\ufffd]/gu) > count(/\ufffd/g);
}

/** Cuts the stream again at line ends, or within an overlong line at the start of a character. */
async function* inWholeCharacters(bytes: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const piece of bytes) {
    // Only the line that straddles two pieces is copied.
    const joint = rest.length > 0 ? piece.indexOf(LINE_FEED) + 1 : 0;
    if (joint > 0) yield Buffer.concat([rest, piece.subarray(0, joint)]);
    const block = joint > 0 || rest.length === 0 ? piece.subarray(joint) : Buffer.concat([rest, piece]);
    let cut = block.lastIndexOf(LINE_FEED) + 1;
    if (cut === 0 && block.length > 65_536) {
      cut = block.length - 1;
      while (cut > block.length - 4 && (block[cut] & 0xc0) === 0x80) cut--;
    }
    yield block.subarray(0, cut);
    rest = block.subarray(cut);
  }
  yield rest;
}
