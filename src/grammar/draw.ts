import { boxesOf, boxesOfGrf, type DrawnBox } from "./boxes.ts";
import { GrammarError } from "./error.ts";
import { OWN, ownFiles } from "./own.ts";
import type { Graph } from "./syntax.ts";
import { parseGrf } from "./unitex/index.ts";

const MOST_BOXES = 500;
const MOST_LINES = 30;
const LONGEST_LINE = 70;
/** Boxes are sized before the reader's font is known. Whatever stands in for a fixed-width one is as wide. */
const FONT = "Courier";

function escaped(text: string): string {
  const shown = text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE - 1)}…` : text;
  const printable = shown.toWellFormed().replace(/[\p{Cc}\ufffe\uffff]/gu, " ");
  // Graphviz reads a backslash as an escape even here, and refuses a label of blanks.
  return (
    printable
      .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      .replaceAll("\\", "\\\\")
      .trim() || "&#160;"
  );
}

function labelOf({ lines, output, isBracket }: DrawnBox): string {
  const shown = lines.slice(0, MOST_LINES);
  if (lines.length > MOST_LINES) shown.push({ text: `and ${lines.length - MOST_LINES} more`, isCall: false });
  const cells = shown.map(
    ({ text, isCall }) => `<tr><td align="left"${isCall ? ' bgcolor="#d4d4d4"' : ""}>${escaped(text)}</td></tr>`,
  );
  let box = `<table border="1" cellborder="0" cellspacing="0" cellpadding="3">${cells.join("")}</table>`;
  if (isBracket) box = `<font color="#a01818"><b>${escaped(lines[0].text)}</b></font>`;
  else if (lines.length === 0) box = "▷";
  const beneath = output ? `<tr><td><b>${escaped(output)}</b></td></tr>` : "";
  return `<<table border="0" cellspacing="0" cellpadding="1"><tr><td port="box">${box}</td></tr>${beneath}</table>>`;
}

/** An SVG document: boxes from left to right, sub-graphs in grey, outputs beneath. */
export async function drawGraph({ name, body, at }: Graph, withCaption: boolean): Promise<string> {
  const drawn = at.file.endsWith(".grf") && ownFiles().find(({ path }) => OWN + path === at.file);
  const boxes = drawn ? boxesOfGrf(parseGrf({ file: at.file, text: drawn.text })) : boxesOf(body);
  const shown = new Set([0, 1]);
  for (const box of shown) for (const next of boxes[box].next) shown.add(next);
  if (shown.size > MOST_BOXES) throw new GrammarError(at, `a drawing has at most ${MOST_BOXES} boxes: draw its parts`);

  const statements = [...shown].flatMap((index) => [
    index === 1
      ? 'b1 [shape=doublecircle, label="", width=0.12, height=0.12]'
      : `b${index} [label=${labelOf(boxes[index])}]`,
    ...[...new Set(boxes[index].next)].map(
      (next) =>
        `b${index}:box:e -> b${next}${next === 1 ? "" : ":box"}:w${next === index ? " [arrowhead=normal]" : ""}`,
    ),
  ]);
  const { instance } = await import("@viz-js/viz");
  const svg = (await instance()).renderString(
    `digraph "${name}" {
      graph [rankdir=LR, ranksep=0.3, nodesep=0.15, pad=0.2, fontname="${FONT}", labeljust=l, label="${withCaption ? name : ""}"]
      node [shape=plain, fontname="${FONT}", fontsize=11]
      edge [arrowhead=none, arrowsize=0.5, penwidth=0.8]
      ${statements.join("\n")}
    }`,
    { format: "svg" },
  );
  // The titles of boxes and arrows would show as tooltips that mean nothing.
  return svg.slice(svg.indexOf("<svg")).replace(/<!--.*?-->\n|<title>b\d.*?<\/title>\n/g, "");
}
