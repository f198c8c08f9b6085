import { listIn, parseForms, readTable } from "../grammar/index.ts";
import { closeOccupation, renderOccupation } from "../occupation/index.ts";
import type { Language } from "../text/index.ts";

/** A title of one language that the grammar of another has no words of its own for. */
export interface Gap {
  source: string;
  /** What is written instead: a broader title, or one that reads as another. Null where there is nothing. */
  nearest: string | null;
}

/** The roles and posts that one shipped grammar writes and the other cannot say so that it reads back the same. */
export function vocabularyGaps(from: Language, to: Language): Gap[] {
  return [...readTable("vocabulary/role"), ...readTable("vocabulary/post")].flatMap(({ cells }) => {
    const form = parseForms(cells[from] ?? "").find(({ readOnly }) => !readOnly);
    if (!form) return [];
    const features = cells.id ? [`role:${cells.id}`] : listIn(cells.features);
    const { texts, lost, readsBack } = renderOccupation(closeOccupation({ features, spellings: {} }), to, {});
    return readsBack && lost.length === 0 ? [] : { source: form.text, nearest: texts[0] ?? null };
  });
}
