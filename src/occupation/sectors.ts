import { listIn, readTable } from "../grammar/index.ts";

const pairs = new Map<string, Set<string>>();

function pairsIn(column: "with" | "after"): Set<string> {
  let listed = pairs.get(column);
  if (!listed) {
    const rows = readTable("identity/sectors");
    listed = new Set(
      rows.flatMap(({ cells }) =>
        listIn(cells[column]).flatMap((other) => [`${cells.sector} ${other}`, `${other} ${cells.sector}`]),
      ),
    );
    pairs.set(column, listed);
  }
  return listed;
}

/** Whether one person combines two sectors, at once or else in turn. */
export function sectorsCombine(a: string, b: string, inTurn: boolean): boolean {
  return a === b || pairsIn("with").has(`${a} ${b}`) || (inTurn && pairsIn("after").has(`${a} ${b}`));
}
