/** One spelling out of a table's cell. docs/vocabulary.md gives the notation. */
export interface Form {
  text: string;
  /** The first inflection of the same synonym. */
  lemma: string;
  /** Which synonym of the cell it belongs to, from 0. */
  rank: number;
  /** Null where the form serves both. */
  gender: "masculine" | "feminine" | null;
  number: "singular" | "plural" | null;
  article: string | null;
  readOnly: boolean;
  ambiguous: boolean;
}

const SYNONYM = /^([~?]*)(?:\(([^)]+)\) ?)?([~?]*)(.*)$/;

export function parseForms(cell: string): Form[] {
  const forms: Form[] = [];
  if (cell === "") return forms;
  for (const [rank, synonym] of cell.split("|").entries()) {
    const [, marksBefore, article, marksAfter, inflections] = SYNONYM.exec(synonym.trim()) as RegExpExecArray;
    const marks = marksBefore + marksAfter;
    const slots = inflections.split("/");
    const lemma = slots[0] || slots[1];
    const first = forms.length;
    for (const [slot, text] of slots.entries()) {
      if (text === "") continue;
      const gender = slots.length === 4 ? (slot % 2 === 0 ? "masculine" : "feminine") : null;
      const number = slots.length === 1 ? null : slot < slots.length / 2 ? "singular" : "plural";
      const twin = forms.find((form, index) => index >= first && form.text === text);
      if (twin) {
        if (twin.gender !== gender) twin.gender = null;
        if (twin.number !== number) twin.number = null;
        continue;
      }
      const readOnly = marks.includes("~");
      forms.push({
        text,
        lemma,
        rank,
        gender,
        number,
        article: article ?? null,
        readOnly,
        ambiguous: marks.includes("?"),
      });
    }
  }
  return forms;
}
