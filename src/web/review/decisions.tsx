import type { VNode } from "preact";
import { graphql } from "../api/index.ts";
import { words } from "../language/index.ts";
import { Listing } from "../parts/listing.tsx";
import { change, undoing } from "./notice.tsx";

const DECISIONS = graphql(`
  query Decisions($first: Int = 20, $after: String) {
    decisions(first: $first, after: $after) {
      totalCount
      pageInfo { hasNextPage endCursor }
      edges { node { id kind summary author note madeAt undoneAt } }
    }
  }
`);

export function Decisions(): VNode {
  const { review: t, locale } = words();
  const moment = (instant: string): string =>
    new Date(instant).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" });
  return (
    <>
      <p class="guide">{t.guide}</p>
      <Listing
        name="decisions"
        title={t.record}
        query={DECISIONS}
        variables={{}}
        pick={({ decisions }) => decisions}
        csv={(decision) => decision}
        empty={t.noDecision}
      >
        {(decisions) => (
          <ol class="queue">
            {decisions.map(({ id, kind, summary, author, note, madeAt, undoneAt }) => (
              <li key={id}>
                <div>
                  <p id={`decision-${id}`} lang="en">
                    {undoneAt ? <s>{summary}</s> : summary}
                  </p>
                  <p class="note">{[t.kinds[kind], moment(madeAt), author, note].filter(Boolean).join(" · ")}</p>
                </div>
                {undoneAt ? (
                  <p class="note">{t.undoneAt(moment(undoneAt))}</p>
                ) : (
                  <button type="button" aria-describedby={`decision-${id}`} onClick={() => change(undoing(id))}>
                    {t.undo}
                  </button>
                )}
              </li>
            ))}
          </ol>
        )}
      </Listing>
    </>
  );
}
