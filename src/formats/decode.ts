import { isUtf8 } from "node:buffer";
import { peek } from "./peek.ts";

export interface DecodeOptions {
  /** For bytes with no byte-order mark. By default UTF-16 and UTF-8 are recognised, and the rest is Windows-1252. */
  encoding?: string;
  /** What a server says of the bytes. Like a declaration in the file, it counts only where they are not UTF-8. */
  charset?: string;
  /** Told of a guess or of damage. */
  onNotice(message: string): void;
}

const HEAD_BYTES = 4096;
const DECLARATION = /<\?xml[^>]*encoding\s*=\s*["']([\w-]+)|<meta[^>]*charset\s*=\s*["']?([\w-]+)/i;
const LINE_FEED = 10;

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
  for await (const block of inWholeCharacters(bytes)) {
    if (isUtf8(block)) {
      yield block.toString();
      continue;
    }
    const { decode: decodeLegacy, encodingExists } = await iconv();
    for (let start = 0; start < block.length; ) {
      const line = block.subarray(start, block.indexOf(LINE_FEED, start) + 1 || block.length);
      start += line.length;
      const text = line.toString();
      if (isUtf8(line)) {
        yield text;
      } else if (declared && !/^utf/i.test(declared) && encodingExists(declared)) {
        // As in browsers, since what is labelled Latin-1 is full of Windows quotation marks.
        yield decodeLegacy(line, /^(iso-?8859-1|latin-?1|(us-)?ascii)$/i.test(declared) ? "windows-1252" : declared);
      } else if (count(text, /[^\p{ASCII}\ufffd]/gu) > count(text, /\ufffd/g)) {
        onNotice("has damaged UTF-8 characters, which are read as \ufffd");
        yield text;
      } else {
        onNotice("is not UTF-8 and is read as Windows-1252; name another encoding with --encoding");
        yield decodeLegacy(line, "windows-1252");
      }
    }
  }
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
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
