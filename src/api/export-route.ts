import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { type ExportRequest, exportTable } from "../pipeline/index.ts";
import { type Database, QuestionError } from "../store/index.ts";

export const EXPORT_PATH = "/export/";

/** Each holds a connection of the pool until its client has read it all, and queries need the others. */
const MOST_AT_ONCE = 3;
const LONGEST_SILENCE_MS = 120_000;
const PARAMETERS = ["format", "role", "person", "from", "to", "source", "language"];

function requestAt(url: string): ExportRequest {
  const [path, ...query] = url.slice(EXPORT_PATH.length).split("?");
  const parameters = new URLSearchParams(query.join("?"));
  // A misspelt filter would give the whole table.
  const unknown = [...parameters.keys()].find((name) => !PARAMETERS.includes(name));
  if (unknown !== undefined) {
    const message = `The parameters are ${PARAMETERS.join(", ")}, not ${JSON.stringify(unknown.slice(0, 40))}.`;
    throw new QuestionError("BAD_TEXT", message);
  }
  const [table, ...extension] = path.split(".");
  const { source: _, ...given } = Object.fromEntries(parameters);
  return { format: extension.join(".") || "jsonl", ...given, table, sources: parameters.getAll("source") };
}

function refuse(response: ServerResponse, status: number, code: string, message: string): void {
  response.writeHead(status, { "content-type": "application/json; charset=utf-8" });
  response.end(JSON.stringify({ errors: [{ message, extensions: { code } }] }));
}

async function send(database: Database, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const asked = requestAt(request.url ?? "");
  const { mediaType, pieces } = await exportTable(database, asked);
  response.writeHead(200, {
    "content-type": mediaType,
    "content-disposition": `attachment; filename="${asked.table}.${asked.format}"`,
  });
  if (request.method === "HEAD") return void response.end();
  response.setTimeout(LONGEST_SILENCE_MS, () => response.destroy());
  // A failure from here on breaks the connection, so that no client takes a part for the whole.
  await pipeline(pieces, response);
}

/** Answers `GET /export/TABLE.FORMAT?FILTERS`. */
export function exportRoute(database: Database): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  let running = 0;
  return async (request, response) => {
    response.setHeader("x-content-type-options", "nosniff");
    if (request.method !== "GET" && request.method !== "HEAD") {
      return refuse(response.setHeader("allow", "GET, HEAD"), 405, "BAD_METHOD", "An export is fetched with GET.");
    }
    if (running >= MOST_AT_ONCE) {
      const message = `At most ${MOST_AT_ONCE} exports run at once. Ask again shortly.`;
      return refuse(response.setHeader("retry-after", 10), 503, "BUSY", message);
    }
    running++;
    try {
      await send(database, request, response);
    } catch (error) {
      if (error instanceof QuestionError) return refuse(response, 400, error.code, error.message);
      if ((error as NodeJS.ErrnoException).code !== "ERR_STREAM_PREMATURE_CLOSE") console.error(error);
      if (!response.headersSent) refuse(response, 500, "INTERNAL_SERVER_ERROR", "Unexpected error.");
    } finally {
      running--;
    }
  };
}
