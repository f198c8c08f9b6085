import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { href } from "../address.ts";
import { editor, graphql, request } from "../api/index.ts";
import { words } from "../language/index.ts";
import type { Selection } from "../parts/sentences.tsx";
import { change, undoing } from "./notice.tsx";

const SPLIT = graphql(`
  mutation Split($ids: [ID!]!, $author: String) {
    splitMentions(mentionIds: $ids, author: $author) { decision { id } person { id name } }
  }
`);

const REJECT = graphql(`
  mutation Reject($ids: [ID!]!, $author: String) {
    rejectMentions(mentionIds: $ids, author: $author) { decision { id } }
  }
`);

/** The mentions that an editor has ticked; none for a reader. */
export function useSelection(): Selection | undefined {
  const [ids, setIds] = useState<string[]>([]);
  if (!editor.value) return undefined;
  const toggle = (id: string): void => setIds(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]);
  return { ids, toggle, clear: () => setIds([]) };
}

export function SelectionBar({ selection }: { selection: Selection }): VNode | null {
  const t = words().review;
  if (selection.ids.length === 0) return null;
  return (
    <div class="selection">
      <span role="status">{t.selected(selection.ids.length)}</span>
      <MentionActions ids={selection.ids} splittable done={selection.clear} />
      <button type="button" class="quiet" onClick={selection.clear}>
        {t.unselect}
      </button>
    </div>
  );
}

interface Props {
  ids: string[];
  splittable: boolean;
  done?(): void;
}

export function MentionActions({ ids, splittable, done }: Props): VNode {
  const t = words().review;
  const variables = { ids, author: editor.value?.author || null };
  const split = (): Promise<void> =>
    change(async () => {
      const { decision, person } = (await request(SPLIT, variables)).splitMentions;
      done?.();
      const link = person ? { href: href({ person: person.id }), text: person.name } : undefined;
      return { text: t.wasSplit, link, undo: undoing(decision.id) };
    });
  const reject = (): Promise<void> =>
    change(async () => {
      const { decision } = (await request(REJECT, variables)).rejectMentions;
      done?.();
      return { text: t.wasRejected(ids.length), undo: undoing(decision.id) };
    });
  return (
    <p class="controls">
      {splittable && (
        <button type="button" onClick={split}>
          {t.split}
        </button>
      )}
      <button type="button" onClick={reject}>
        {t.reject}
      </button>
    </p>
  );
}
