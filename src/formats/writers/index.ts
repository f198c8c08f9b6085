/** Tables to files, one format a file. Each is loaded only when it is asked for. */
import type { Writer } from "./table.ts";

export type { Row, Table } from "./table.ts";

interface TableFormat {
  mediaType: string;
  load(): Promise<{ write: Writer }>;
}

export const TABLE_FORMATS = {
  csv: { mediaType: "text/csv; charset=utf-8", load: () => import("./csv.ts") },
  jsonl: { mediaType: "application/x-ndjson", load: () => import("./json-lines.ts") },
  parquet: { mediaType: "application/vnd.apache.parquet", load: () => import("./parquet.ts") },
  ftm: { mediaType: "application/x-ndjson", load: () => import("./follow-the-money.ts") },
} satisfies Record<string, TableFormat>;
