/** The text of a `.grf`. Each box is its content and the boxes that it leads to; 1 is the end, and the others count from 2. */
export function grf(start: number[], ...boxes: [content: string, ...next: number[]][]) {
  const line = (content, next) => `"${content}" 70 200 ${next.length} ${next.map((box) => `${box} `).join("")}`;
  const lines = [line("<E>", start), line("", []), ...boxes.map(([content, ...next]) => line(content, next))];
  return ["#Unigraph", "SIZE 1188 840", "PORIENT L", "#", lines.length, ...lines, ""].join("\r\n");
}

export const UNITS = grf([2, 3, 4], ["deux/2", 1], ["trois/3", 1], ["sept/7", 1]);
export const NUMBERS = grf(
  [2],
  ["$n(", 3, 5],
  ["vingt+trente", 4, 6],
  ["-", 5],
  [":units-2", 6],
  ["$n)", 7],
  ["<E>/=$n$.DET", 1],
  ["A comment, joined to nothing <TDIC>"],
);
export const TRADES = [
  "/ Written for the tests.",
  "tailleur de pierre,.N+Hum:ms",
  "tailleurs de pierre,tailleur de pierre.N+Hum:mp",
  "garde=barrière,.N+Hum:ms:fs/either spelling",
  "pierre de taille,.N+Conc:fs",
  "3\\,14,pi.NUM",
].join("\r\n");
