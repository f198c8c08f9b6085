import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { go, href, hrefWith, place } from "../address.ts";
import { editor, graphql, type MergeCandidateQuery, request, useAnswer } from "../api/index.ts";
import { Dates } from "../charts/index.ts";
import { capitalised, language, words } from "../language/index.ts";
import { Folded } from "../parts/folded.tsx";
import { PersonLink } from "../parts/links.tsx";
import { attestation, People } from "../parts/people.tsx";
import { Sentences } from "../parts/sentences.tsx";
import { Awaited } from "../parts/states.tsx";
import { change, undoing } from "./notice.tsx";

const CANDIDATE = graphql(`
  query MergeCandidate($id: ID!, $language: Language!) {
    person(id: $id) {
      ...PersonCard
      occupationHistory { ...Run }
      mentions(first: 3) { ...Sentences }
    }
  }
`);

const WHO_IS = graphql(`
  query WhoIs($name: String!, $language: Language!) {
    whoIs(name: $name) { ...PersonCard }
  }
`);

const MERGE = graphql(`
  mutation Merge($from: ID!, $into: ID!, $author: String, $note: String) {
    mergePeople(personId: $from, intoPersonId: $into, author: $author, note: $note) {
      decision { id }
      person { id }
    }
  }
`);

type Side = "from" | "into";
type Candidate = NonNullable<MergeCandidateQuery["person"]>;

function useCandidate(side: Side): Candidate | VNode | null {
  const id = place.value.address[side];
  const answer = useAnswer(CANDIDATE, id ? { id, language: language.value } : null);
  return answer.busy || answer.error ? <Awaited answer={answer} /> : (answer.data?.person ?? null);
}

/** Two people side by side: a wrong merge can libel someone, so the evidence comes before the button. */
export function Merge(): VNode {
  const t = words().review.merge;
  const sides = { from: useCandidate("from"), into: useCandidate("into") };
  const [from, into] = Object.values(sides).map((side) => (side && "name" in side ? side : null));
  return (
    <>
      <div class="columns">
        {(["from", "into"] as const).map((name) => {
          const side = sides[name];
          return (
            <section key={name} aria-label={t[name]}>
              <div class="list-head">
                <h2>{t[name]}</h2>
                {side && (
                  <a class="tool" href={hrefWith({ [name]: null })}>
                    {t.change}
                  </a>
                )}
              </div>
              {!side ? <Picker side={name} /> : "name" in side ? <Portrait person={side} /> : side}
            </section>
          );
        })}
      </div>
      {from && into && (from.id === into.id ? <p class="guide">{t.same}</p> : <Confirm from={from} into={into} />)}
    </>
  );
}

function Picker({ side }: { side: Side }): VNode {
  const t = words().review.merge;
  const [name, setName] = useState("");
  const answer = useAnswer(WHO_IS, name ? { name, language: language.value } : null);
  function find(event: SubmitEvent): void {
    event.preventDefault();
    setName(String(new FormData(event.target as HTMLFormElement).get("name")));
  }
  return (
    <>
      <form class="controls" onSubmit={find}>
        <input type="text" name="name" aria-label={t.name} placeholder={t.name} required />
        <button type="submit">{t.find}</button>
      </form>
      {(answer.busy || answer.error) && <Awaited answer={answer} />}
      {answer.data?.whoIs.length === 0 && <p class="empty">{t.nobody}</p>}
      <People
        people={answer.data?.whoIs ?? []}
        action={({ id }) => (
          <a class="edit" href={hrefWith({ [side]: id })}>
            {t.choose}
          </a>
        )}
      />
    </>
  );
}

function Portrait({ person }: { person: Candidate }): VNode {
  return (
    <div class="portrait">
      <p class="name">
        <PersonLink person={person} />
      </p>
      <p class="note">{attestation(person)}</p>
      <Folded items={person.occupationHistory} most={4} weight={({ storyCount }) => storyCount}>
        {(tenures) => (
          <ul class="plain">
            {tenures.map((tenure) => (
              <li key={tenure.id}>
                {capitalised(tenure.occupation.label)}{" "}
                <span class="note">
                  <Dates tenure={tenure} />
                </span>
              </li>
            ))}
          </ul>
        )}
      </Folded>
      <Sentences mentions={person.mentions.edges.map(({ node }) => node)} />
    </div>
  );
}

function Confirm({ from, into }: { from: Candidate; into: Candidate }): VNode {
  const t = words().review.merge;
  function merge(event: SubmitEvent): void {
    event.preventDefault();
    const note = String(new FormData(event.target as HTMLFormElement).get("note")) || null;
    change(async () => {
      const variables = { from: from.id, into: into.id, author: editor.value?.author || null, note };
      const { decision, person } = (await request(MERGE, variables)).mergePeople;
      go(href({ person: person?.id ?? into.id }));
      return { text: t.done(from.name, into.name), undo: undoing(decision.id) };
    });
  }
  return (
    <form class="selection confirmation" onSubmit={merge}>
      <input type="text" name="note" aria-label={t.note} placeholder={t.note} />
      <button type="submit" class="primary">
        {t.confirm(from.name, into.name)}
      </button>
      <a href={hrefWith({ from: into.id, into: from.id })}>{t.swap}</a>
    </form>
  );
}
