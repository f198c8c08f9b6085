import { pipeline, Readable } from "node:stream";
import { DOCUMENT_LIMIT, EXPANSION_LIMIT, longerThan, Refusal } from "./limits.ts";

/** Up to this size, any expansion is harmless. */
const FREE_BYTES = 20_000_000;
const TOO_EXPANDED = `expands past the limit of ${EXPANSION_LIMIT} times its size`;

export async function* gunzipped(bytes: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const { createGunzip } = await import("node:zlib");
  const gunzip = createGunzip({ chunkSize: 65_536 });
  // A failure on either side reaches the loop below.
  pipeline(Readable.from(bytes), gunzip, () => {});
  let size = 0;
  try {
    for await (const piece of gunzip) {
      size += piece.length;
      if (size > FREE_BYTES && size > gunzip.bytesWritten * EXPANSION_LIMIT)
        throw new Refusal(`the gzip ${TOO_EXPANDED}`);
      yield piece;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith("Z_") ? new Refusal(`the gzip is damaged or cut short: ${message}`) : error;
  }
}

/** The files of a zip archive, such as a workbook. Its index stands at its end, so it is read whole. */
export async function unzipped(bytes: AsyncIterable<Buffer>): Promise<Record<string, Uint8Array>> {
  const pieces: Buffer[] = [];
  let [packed, size] = [0, 0];
  for await (const piece of bytes) {
    pieces.push(piece);
    packed += piece.length;
    if (packed > DOCUMENT_LIMIT) throw new Refusal(`the zip archive is ${longerThan(DOCUMENT_LIMIT, "bytes")}`);
  }
  const { unzipSync } = await import("fflate");
  try {
    // No file is given more room than the size that it declares.
    return unzipSync(Buffer.concat(pieces), {
      filter({ originalSize }) {
        size += originalSize;
        if (size > DOCUMENT_LIMIT)
          throw new Refusal(`unpacked, the zip archive is ${longerThan(DOCUMENT_LIMIT, "bytes")}`);
        if (size > FREE_BYTES && size > packed * EXPANSION_LIMIT) throw new Refusal(`the zip archive ${TOO_EXPANDED}`);
        return true;
      },
    });
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(`the zip archive is damaged: ${(error as Error).message}`);
  }
}
