export type Cell = string | number | boolean | string[] | number[] | null;
export type Row = Record<string, Cell>;

/** A `day` is `YYYY-MM-DD`; a `list` is of texts, and `integers` a list of whole numbers. */
export type ColumnType = "text" | "integer" | "number" | "boolean" | "day" | "list" | "integers";

export interface Table {
  /** In the order in which they are written. */
  columns: Record<string, ColumnType>;
  batches: AsyncIterable<Row[]>;
}

/** Gives the file piece by piece, and holds only a few batches at a time. */
export type Writer = (table: Table) => AsyncIterable<string | Uint8Array>;
