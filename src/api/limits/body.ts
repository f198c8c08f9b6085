import { Readable } from "node:stream";
import { Refusal } from "../errors.ts";
import type { Exchange } from "../exchange.ts";
import type { Limits } from "../options.ts";

/** Throws if the body is too large. One of unstated length is read here, and left where Yoga looks for it. */
export async function limitBody({ request, isEditor }: Exchange, limits: Limits): Promise<void> {
  const name = isEditor ? "editorBodyBytes" : "bodyBytes";
  function check(bytes: number): void {
    if (bytes <= limits[name]) return;
    const more = isEditor ? "" : `, or ${limits.editorBodyBytes} with the write token`;
    throw new Refusal(413, "BODY_TOO_LARGE", `A request has at most ${limits[name]} bytes (\`${name}\`)${more}.`);
  }
  if (request.headers["transfer-encoding"] === undefined) return check(Number(request.headers["content-length"] ?? 0));

  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      bytes += chunk.length;
      check(bytes);
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(400, "BAD_REQUEST", "The request was broken off.");
  }
  Object.assign(request, { body: Readable.from(chunks) });
}
