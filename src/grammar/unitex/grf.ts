import { GrammarError, type Position } from "../error.ts";
import type { SourceFile } from "../folder.ts";

/** A box of a drawn graph. The first of a file is its start, and the second its end. */
export interface Box {
  /** Its alternatives, as the editor shows them. */
  lines: string[];
  output: string;
  next: number[];
  at: Position;
}

const BOX = /^s?"((?:[^"\\]|\\.)*)" +-?\d+ +-?\d+ +(\d+)((?: +\d+)*) *$/;
/** What a plus or a slash may stand in without parting the box. */
const PIECE = /\\.|"(?:[^"\\]|\\.)*"|<<.*?>>|<(?:[^>\\]|\\.)*>|\{(?:[^}\\]|\\.)*\}|./gs;

export function parseGrf({ file, text }: SourceFile): Box[] {
  const lines = text.split(/\r\n?|\n/);
  const lineAt = (index: number): Position => ({ file, line: index + 1, column: 1 });
  const first = lines.findIndex((line) => line.trim() === "#") + 2;
  const count = Number(lines[first - 1]);
  if (!lines[0].startsWith("#") || first < 2 || !Number.isInteger(count) || count < 2) {
    const compiled = /^d?\d{10}\s/.test(text)
      ? ": it is a compiled .fst2, so give the graph that it was made from"
      : "";
    throw new GrammarError(lineAt(0), `this is no .grf graph${compiled}`);
  }
  const boxes: Box[] = [];
  for (let index = first; index < first + count; index++) {
    const [, content, arrows, targets] = BOX.exec(lines[index] ?? "") ?? [];
    const next = targets?.match(/\d+/g)?.map(Number) ?? [];
    if (content === undefined || next.length !== Number(arrows) || next.some((target) => target >= count))
      throw new GrammarError(lineAt(index), `expected box ${boxes.length} of ${count}: "text" x y arrows targets`);
    boxes.push({ ...parseContent(content), next, at: lineAt(index) });
  }
  return boxes;
}

function parseContent(written: string): Pick<Box, "lines" | "output"> {
  // The file protects each quote of the box once more.
  const content = written.replace(/\\\\\\"|\\./g, (found) =>
    found === '\\"' ? '"' : found.length > 2 ? '\\"' : found,
  );
  const lines = [""];
  for (const { 0: piece, index } of content.matchAll(PIECE)) {
    if (piece === "/") return { lines, output: content.slice(index + 1) };
    if (piece === "+") lines.push("");
    else lines[lines.length - 1] += piece;
  }
  return { lines, output: "" };
}

/** The boxes on some way from the start to the end. The others are comments. */
export function liveBoxes(boxes: Box[]): Set<number> {
  const reached = new Set([0]);
  const before = boxes.map((): number[] => []);
  for (const box of reached) {
    for (const next of box === 1 ? [] : boxes[box].next) {
      reached.add(next);
      before[next].push(box);
    }
  }
  const live = new Set(reached.has(1) ? [1] : []);
  for (const box of live) for (const previous of before[box]) live.add(previous);
  return live;
}

/** The path of the file that a line such as `:Numbers:Dnum2` calls; null for any other line. */
export function calledFile(line: string): string | null {
  if (!/^:./.test(line)) return null;
  const steps = line.trim().split(/[:\\/]+/);
  return `${steps
    .filter(Boolean)
    .join("/")
    .replace(/\.grf$/, "")}.grf`;
}

export function calledFiles(source: SourceFile): string[] {
  const boxes = parseGrf(source);
  return [...liveBoxes(boxes)].flatMap((box) => boxes[box].lines.flatMap((line) => calledFile(line) ?? []));
}
