import type { VNode } from "preact";
import { href } from "../address.ts";
import { graphql, useAnswer } from "../api/index.ts";
import { capitalised, language, words } from "../language/index.ts";
import { Folded } from "../parts/folded.tsx";
import { Listing } from "../parts/listing.tsx";
import { People, personRow, tellingPost } from "../parts/people.tsx";
import { Awaited, Heading } from "../parts/states.tsx";
import { PersonPage } from "./person.tsx";
import { RolePage } from "./role.tsx";

const SEARCH = graphql(`
  query Search($phrase: String!, $language: Language!) {
    interpretation(phrase: $phrase) {
      corrected
      people { ...PersonCard }
      occupation { id label(language: $language) }
    }
  }
`);

const NEAR = graphql(`
  query Near($prefix: String!) {
    suggest(prefix: $prefix, first: 6) { text person { id } occupation { id } }
  }
`);

/** A bearer with this many times the stories of the next is the one who is meant. */
const CLEAR_LEAD = 5;
const MOST_ALTERNATIVES = 4;

export function SearchPage({ phrase }: { phrase: string }): VNode {
  const t = words().search;
  const variables = { phrase, language: language.value };
  const answer = useAnswer(SEARCH, variables);
  if (!answer.data) return <Awaited answer={answer} />;
  const meant = answer.data.interpretation;
  if (!meant) return <NothingFound phrase={phrase} />;

  const [best, ...others] = meant.people;
  const understood = best?.name ?? meant.occupation?.label ?? "";
  const correction = meant.corrected && <p class="aside-note">{t.corrected(phrase, understood)}</p>;
  if (!best && meant.occupation) {
    return (
      <>
        {correction}
        <RolePage id={meant.occupation.id} />
      </>
    );
  }
  if (best.storyCount >= CLEAR_LEAD * (others[0]?.storyCount ?? 0)) {
    return (
      <>
        {correction}
        {others.length > 0 && (
          <p class="aside-note">
            {t.also}{" "}
            {others.slice(0, MOST_ALTERNATIVES).map((person, at) => (
              <span key={person.id}>
                {at > 0 && " · "}
                <a href={href({ person: person.id })}>
                  {[person.name, person.name === best.name && tellingPost(person, [best])].filter(Boolean).join(", ")}
                </a>
              </span>
            ))}
            {others.length > MOST_ALTERNATIVES && " …"}
          </p>
        )}
        <PersonPage id={best.id} />
      </>
    );
  }
  return (
    <>
      {meant.corrected && <p class="aside-note">{t.nearest(phrase)}</p>}
      <Heading kicker={t.kicker} title={phrase} />
      <Listing
        name="people"
        title={t.bearers(meant.people.length)}
        query={SEARCH}
        variables={variables}
        pick={({ interpretation }) => interpretation?.people}
        csv={personRow}
      >
        {(people) => (
          <Folded items={people} most={30}>
            {(shown) => (
              <div class="spread">
                <People people={shown} />
              </div>
            )}
          </Folded>
        )}
      </Listing>
    </>
  );
}

function NothingFound({ phrase }: { phrase: string }): VNode {
  const t = words().search;
  const near = useAnswer(NEAR, { prefix: phrase });
  const suggestions = near.data?.suggest ?? [];
  return (
    <Heading kicker={t.kicker} title={t.nothing(phrase)}>
      <p class="standfirst" aria-busy={near.busy}>
        {suggestions.length > 0 ? t.didYouMean : t.hint}
      </p>
      {suggestions.length > 0 && (
        <ul class="questions">
          {suggestions.map(({ text, person, occupation }) => (
            <li key={person?.id ?? text}>
              <a href={href({ person: person?.id, role: occupation?.id })}>{capitalised(text)}</a>
            </li>
          ))}
        </ul>
      )}
    </Heading>
  );
}
