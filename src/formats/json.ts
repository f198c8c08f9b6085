import { jsonRecords } from "./json-records.ts";
import { DOCUMENT_LIMIT, longerThan, NESTING_LIMIT, RECORD_LIMIT, Refusal, TOO_DEEP } from "./limits.ts";
import { NOT_DATA } from "./lines.ts";
import type { Entry, Setting } from "./reader.ts";

/**
 * An array of objects, or objects spread over lines. This only finds where each object ends, so that an array of any
 * size streams and a broken object costs no other; `JSON.parse` reads them.
 */
export async function* read(pieces: AsyncIterable<string>, setting: Setting): AsyncIterable<Entry> {
  const recordsIn = jsonRecords(setting);
  const open: string[] = [];
  let [line, firstLine] = [1, 1];
  let [inString, escaped, inArray, inStray, inComment] = [false, false, false, false, false];
  let previous = "";
  let json = "";

  // An object outside an array may be a response that holds all the articles.
  const limit = (): number => (inArray ? RECORD_LIMIT : DOCUMENT_LIMIT);
  function finish(rest: string): Entry[] {
    const whole = json + rest;
    [json, open.length] = ["", 0];
    if (whole.length <= limit()) return recordsIn(whole, firstLine);
    return [{ line: firstLine, cause: `the record is ${longerThan(limit())}` }];
  }

  for await (const piece of pieces) {
    let start = 0;
    for (let at = 0; at < piece.length; at++) {
      const character = piece[at];
      // No string holds a line break, so a lost quotation mark does harm on its own line only.
      if (character === "\n") [line, inString, escaped, inComment] = [line + 1, false, false, false];
      if (inComment) continue;
      if (inString) {
        inString = escaped || character !== '"';
        escaped = !escaped && character === "\\";
        continue;
      }
      if (character <= " " || character === "\ufeff") continue;
      // An object where a field's name is due: the record before has lost its end.
      if (character === "{" && previous !== ":" && open.at(-1) === "{") yield* finish(piece.slice(start, at));
      previous = character;
      inString = character === '"';
      if (open.length > 0) {
        if ((character === "{" || character === "[") && open.push(character) > NESTING_LIMIT * 4) {
          throw new Refusal(`the record on line ${firstLine} is ${TOO_DEEP}`);
        }
        if (character === "}" || character === "]") open.pop();
        if (open.length === 0) yield* finish(piece.slice(start, at + 1));
      } else if (character === "{" || (character === "[" && inArray)) {
        open.push(character);
        [start, firstLine, inStray] = [at, line, false];
      } else if (character === "[" || character === "]") {
        inArray = character === "[";
      } else if (!inStray && NOT_DATA.test(piece.slice(at, at + 20).split("\n")[0])) {
        inComment = true;
      } else if (character !== "," && !inStray) {
        inStray = true;
        yield { line, cause: 'expected an object with a "text" field', raw: piece.slice(at, at + 200) };
      }
    }
    if (open.length > 0 && json.length <= limit()) json += piece.slice(start);
  }
  if (open.length > 0) yield* finish("");
  else if (inArray) yield { line, cause: "the array is not closed: the file may be cut short" };
}
