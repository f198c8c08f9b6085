/**
 * `surname.first_names` lists the names in order, a space between two. Each is the first name, "?" if it tells no
 * gender, and a comma before each middle name: `? ann jean,paul` has short names, Ann, and Jean or Jean Paul.
 */
import { type FirstName, firstNameWord, type Register, type Surname, soundOf, wordOf } from "../../identity/index.ts";
import { deleteRows, queryEach, type Writer } from "./sql.ts";

/** By block. */
export type Registers = Map<string, Register>;

export function listed({ word, gendered, middle }: FirstName): string {
  return `${word.text}${gendered ? "" : "?"}${middle.length > 0 ? `,${middle}` : ""}`;
}

/** Most surnames of a block are only compared, so their first names are read when asked for. */
class StoredSurname implements Surname {
  readonly word: Surname["word"];
  private readonly list: string;
  private parsed: Map<string, FirstName> | undefined;

  constructor(line: string) {
    const [text, sound, list] = line.split("\t");
    this.word = wordOf(text, sound);
    this.list = list;
  }

  get firstNames(): Map<string, FirstName> {
    if (this.parsed) return this.parsed;
    this.parsed = new Map();
    for (const item of this.list.split(" ")) {
      const middle = item.includes(",") ? item.split(",") : [];
      const head = middle.shift() ?? item;
      const gendered = !head.endsWith("?");
      const word = firstNameWord(gendered ? head : head.slice(0, -1));
      this.parsed.set(word.text, { word, gendered, middle });
    }
    return this.parsed;
  }
}

export async function loadRegisters(writer: Writer, blocks: Set<string>): Promise<Registers> {
  const registers: Registers = new Map([...blocks].map((block) => [block, new Map()]));
  const rows = await queryEach<{ block: string; lines: string }>(
    writer,
    `SELECT block, string_agg(text || E'\\t' || sound || E'\\t' || first_names, E'\\n') AS lines
     FROM surname WHERE block = ANY($1) GROUP BY block`,
    blocks,
  );
  for (const { block, lines } of rows) {
    const register = registers.get(block) as Register;
    for (const line of lines.split("\n")) {
      const surname = new StoredSurname(line);
      register.set(surname.word.text, surname);
    }
  }
  return registers;
}

/** Stores the entries of these surnames, each given with its block. */
export async function saveSurnames(writer: Writer, registers: Registers, blocks: Map<string, string>): Promise<void> {
  const rows = [...blocks].map(([text, block]) => {
    const names = [...(registers.get(block)?.get(text)?.firstNames.values() ?? [])];
    return { block, text, sound: soundOf(text), first_names: names.map(listed).sort().join(" ") };
  });
  const [kept, gone] = [rows.filter((row) => row.first_names), rows.filter((row) => !row.first_names)];
  await deleteRows(
    writer,
    "surname",
    gone.map(({ block, text }) => ({ block, text })),
  );
  if (kept.length === 0) return;
  await writer.query(
    `INSERT INTO surname SELECT * FROM json_populate_recordset(NULL::surname, $1)
     ON CONFLICT (block, text) DO UPDATE SET sound = excluded.sound, first_names = excluded.first_names`,
    [JSON.stringify(kept)],
  );
}
