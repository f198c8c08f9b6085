import { ByteWriter, ParquetWriter } from "hyparquet-writer";
import type { Cell, ColumnType, Row, Table } from "./table.ts";

type SchemaElement = ConstructorParameters<typeof ParquetWriter>[0]["schema"][number];

/** A row group is held in memory until it is written. */
const GROUP_ROWS = 20_000;
const GROUP_CHARACTERS = 8_000_000;

const TEXT = { type: "BYTE_ARRAY", converted_type: "UTF8" } as const;
const TYPES = {
  text: TEXT,
  integer: { type: "INT64" },
  number: { type: "DOUBLE" },
  boolean: { type: "BOOLEAN" },
  day: { type: "INT32", converted_type: "DATE" },
} as const;

function elementsOf([name, type]: [string, ColumnType]): SchemaElement[] {
  if (type !== "list" && type !== "integers") return [{ name, repetition_type: "OPTIONAL", ...TYPES[type] }];
  return [
    { name, repetition_type: "OPTIONAL", converted_type: "LIST", num_children: 1 },
    { name: "list", repetition_type: "REPEATED", num_children: 1 },
    { name: "element", repetition_type: "OPTIONAL", ...(type === "list" ? TEXT : TYPES.integer) },
  ];
}

function valueFor(cell: Cell, type: ColumnType): unknown {
  if (cell === null) return null;
  if (type === "integer") return BigInt(cell as number);
  if (type === "integers") return (cell as number[]).map(BigInt);
  return type === "day" ? new Date(cell as string) : cell;
}

export async function* write({ columns, batches }: Table): AsyncIterable<Uint8Array> {
  const typed = Object.entries(columns);
  const bytes = new ByteWriter();
  const schema = [{ name: "root", num_children: typed.length }, ...typed.flatMap(elementsOf)];
  const file = new ParquetWriter({ writer: bytes, schema });
  let group: Row[] = [];
  let characters = 0;

  /** The writer counts its offsets apart from its buffer, which can thus be emptied. */
  function written(): Uint8Array {
    const piece = new Uint8Array(bytes.buffer.slice(0, bytes.index));
    bytes.index = 0;
    return piece;
  }
  async function writeGroup(): Promise<void> {
    const columnData = typed.map(([name, type]) => ({ name, data: group.map((row) => valueFor(row[name], type)) }));
    await file.write({ columnData, rowGroupSize: group.length });
    [group, characters] = [[], 0];
  }

  for await (const rows of batches) {
    group.push(...rows);
    for (const cell of rows.flatMap(Object.values)) characters += typeof cell === "string" ? cell.length : 0;
    if (group.length < GROUP_ROWS && characters < GROUP_CHARACTERS) continue;
    await writeGroup();
    yield written();
  }
  if (group.length > 0) await writeGroup();
  await file.finish();
  yield written();
}
