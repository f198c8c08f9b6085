export const DEFAULT_PORT = 4000;
export const DEFAULT_HOST = "127.0.0.1";

export interface Limits {
  /** The size of a request's body. */
  bodyBytes: number;
  /** The same, for a request that carries the write token. */
  editorBodyBytes: number;
  /** How far a query's fields nest. */
  depth: number;
  /** The aliases of a query. A field with arguments that is asked for again counts as one. */
  aliases: number;
  /** The fields and fragments of a query, each fragment counted wherever it is spread. */
  fields: number;
  /** About the number of values that an answer could hold. */
  cost: number;
  /** For one address. Unless this is given, the machine's own clients are not counted. */
  requestsPerMinute: number;
  /** The requests of one address that are in progress. */
  requestsAtOnce: number;
  /** The open subscriptions of the server. */
  subscriptions: number;
  /** The time of one SQL statement of a query. */
  statementSeconds: number;
  /** The exports of the server that are in progress. */
  exportsAtOnce: number;
  /** The time of one export, however slowly its client reads. */
  exportSeconds: number;
  /** How long the requests in progress may take once the server is closing. */
  shutdownSeconds: number;
}

export type LogLevel = "debug" | "info" | "warn" | "error" | "silent";

export interface ServerSettings {
  /** 4000 by default; 0 for any free one. */
  port?: number;
  /** The address to listen on, 127.0.0.1 by default. */
  host?: string;
  /** The secret that editors send. Without one, the server only reads. */
  writeToken?: string;
  /** With one, reading needs this secret or the write token. */
  readToken?: string;
  /** The names under which the server is reached, besides `localhost` and IP addresses. */
  allowedHosts?: string[];
  /** The other sites whose pages may call the server, such as `https://desk.example`. */
  allowedOrigins?: string[];
  /** The addresses or subnets whose `X-Forwarded-For` is believed. */
  trustedProxies?: string[];
  limits?: Partial<Limits>;
  /** `info` by default. */
  logLevel?: LogLevel;
  /** Takes the log, a line of JSON at a time. Standard error by default. */
  logTo?: { write(line: string): unknown };
}

export interface ServerOptions extends ServerSettings {
  /** A PostgreSQL server, perhaps with a replica to read from, or the folder of an embedded one. */
  database: { url: string; readUrl?: string } | { dataDir: string };
}

export interface RunningServer {
  /** Such as `http://127.0.0.1:4000`. */
  url: string;
  /** Lets the requests in progress finish, then frees all that the server holds. */
  close(): Promise<void>;
}
