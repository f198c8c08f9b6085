import { DOCUMENT_LIMIT, longerThan, Refusal } from "./limits.ts";

export interface Download {
  /** Empty where the server says that nothing has changed. */
  bytes: Buffer[];
  charset?: string;
  /** The headers that ask for this address again only if it has changed. */
  conditions: Record<string, string>;
}

export interface DownloadOptions {
  conditions?: Record<string, string>;
  signal?: AbortSignal;
}

export class DownloadError extends Refusal {
  /** How long the server asks us to stay away. */
  retryAfterMs = 0;
}

const TIMEOUT_MS = 30_000;
const ACCEPT = "application/rss+xml, application/atom+xml, application/xml;q=0.9, */*;q=0.8";

export function isAddress(path: string): boolean {
  return /^https?:\/\//i.test(path);
}

/** Without its password and query, where subscribers' feeds keep their keys. */
export function shownAddress(address: string): string {
  return address.replace(/\/\/[^/]*@/, "//").replace(/\?.*/s, "?…");
}

async function receive(response: Response, asked: Record<string, string>): Promise<Download> {
  const { status, headers } = response;
  if (status === 304) return { bytes: [], conditions: asked };
  if (!response.ok) {
    await response.body?.cancel();
    const error = new DownloadError(`the server answered ${status} ${response.statusText}`.trim());
    const after = headers.get("retry-after") ?? "";
    error.retryAfterMs = Number(after) * 1000 || Date.parse(after) - Date.now() || 0;
    throw error;
  }
  const bytes: Buffer[] = [];
  let size = 0;
  for await (const piece of response.body ?? []) {
    size += piece.length;
    if (size > DOCUMENT_LIMIT) throw new DownloadError(`the answer is ${longerThan(DOCUMENT_LIMIT, "bytes")}`);
    bytes.push(Buffer.from(piece));
  }
  const [tag, modified] = [headers.get("etag"), headers.get("last-modified")];
  return {
    bytes,
    charset: /charset="?([\w-]+)/i.exec(headers.get("content-type") ?? "")?.[1],
    conditions: { ...(tag && { "if-none-match": tag }), ...(modified && { "if-modified-since": modified }) },
  };
}

/** The whole answer is fetched before it is read, so that the time-out is the server's alone. */
export async function download(address: string, options: DownloadOptions = {}): Promise<Download> {
  const { conditions = {}, signal } = options;
  if (!URL.canParse(address)) throw new DownloadError("this is not a valid address");
  const url = new URL(address);
  const headers: Record<string, string> = { accept: ACCEPT, "user-agent": "Cursus", ...conditions };
  if (url.username) headers.authorization = `Basic ${btoa(unescape(`${url.username}:${url.password}`))}`;
  [url.username, url.password] = ["", ""];

  const request = new AbortController();
  const abort = (): void => request.abort();
  const timer = setTimeout(abort, TIMEOUT_MS);
  signal?.addEventListener("abort", abort);
  try {
    return await receive(await fetch(url, { headers, signal: request.signal }), conditions);
  } catch (error) {
    if (error instanceof DownloadError) throw error;
    if (request.signal.aborted) throw new DownloadError(`no whole answer came within ${TIMEOUT_MS / 1000} s`);
    const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    throw new DownloadError(
      `cannot be fetched: ${code === "ECONNREFUSED" ? "nothing is listening there" : message || code}`,
    );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}
