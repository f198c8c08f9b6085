import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { type ApiError, forgetAnswers, graphql, request } from "../api/index.ts";
import { words } from "../language/index.ts";
import { explain } from "../parts/states.tsx";

interface Outcome {
  text: string;
  link?: { href: string; text: string };
  undo?(): Promise<Outcome>;
}

const UNDO = graphql(`
  mutation Undo($id: ID!) {
    undoDecision(decisionId: $id) { decision { id } }
  }
`);

const notice = signal<(Outcome & { failed?: boolean }) | "WORKING" | null>(null);

/** Makes one change at a time, says how it went, and has the page read the base again. */
export async function change(make: () => Promise<Outcome>): Promise<void> {
  if (notice.value === "WORKING") return;
  notice.value = "WORKING";
  try {
    notice.value = await make();
    forgetAnswers();
  } catch (error) {
    notice.value = { text: explain(error as ApiError), failed: true };
  }
}

export function undoing(id: string): () => Promise<Outcome> {
  return async () => {
    await request(UNDO, { id });
    return { text: words().review.undone };
  };
}

/** It leaves the focus where it is, so that the keyboard can go down a queue. */
export function Notice(): VNode {
  const t = words();
  const shown = notice.value;
  function close(): void {
    notice.value = null;
    document.querySelector("main")?.focus({ preventScroll: true });
  }
  return (
    <aside aria-label={t.review.outcome} aria-live="polite">
      {shown === "WORKING" ? (
        <div class="notice" aria-busy="true">
          {t.review.working}
        </div>
      ) : (
        shown && (
          <div class={shown.failed ? "notice failed" : "notice"}>
            <span>
              {shown.text} {shown.link && <a href={shown.link.href}>{shown.link.text}</a>}
            </span>
            {shown.undo && (
              <button type="button" onClick={() => shown.undo && change(shown.undo)}>
                {t.review.undo}
              </button>
            )}
            <button type="button" class="close" aria-label={t.close} onClick={close}>
              ×
            </button>
          </div>
        )
      )}
    </aside>
  );
}
