import type { VNode } from "preact";
import { href, place } from "../address.ts";
import { editor, graphql, useAnswer } from "../api/index.ts";
import { MonthListing, Timeline, tenureRow } from "../charts/index.ts";
import { capitalised, language, words } from "../language/index.ts";
import { Coverage } from "../parts/coverage.tsx";
import { Folded } from "../parts/folded.tsx";
import { RoleLink } from "../parts/links.tsx";
import { Listing } from "../parts/listing.tsx";
import { attestation, chiefPosts } from "../parts/people.tsx";
import { Awaited, Heading, Missing } from "../parts/states.tsx";
import { SelectionBar, useSelection } from "../review/index.ts";
import { PersonMargin } from "./person-margin.tsx";

const PERSON = graphql(`
  query Person($id: ID!, $language: Language!) {
    person(id: $id) { ...PersonCard nameVariants outsideIds { scheme value } }
  }
`);

const CAREER = graphql(`
  query Career($id: ID!, $language: Language!) {
    person(id: $id) { occupationHistory { ...Run } }
  }
`);

const MONTHS = graphql(`
  query PersonMonths($id: ID!) {
    person(id: $id) { mentions { byMonth { month mentionCount articleCount } } }
  }
`);

const SENTENCES = graphql(`
  query PersonSentences($id: ID!, $order: DateOrder, $from: Date, $to: Date, $first: Int = 20, $after: String) {
    person(id: $id) {
      mentions(order: $order, from: $from, to: $to, first: $first, after: $after) { ...Sentences }
    }
  }
`);

const TENURE_SENTENCES = graphql(`
  query TenureSentences($id: ID!, $order: DateOrder, $from: Date, $to: Date, $first: Int = 20, $after: String) {
    tenure(id: $id) {
      mentions(order: $order, from: $from, to: $to, first: $first, after: $after) { ...Sentences }
    }
  }
`);

const MOST_VARIANTS = 6;

export function PersonPage({ id }: { id: string }): VNode {
  const t = words().person;
  const variables = { id, language: language.value };
  const answer = useAnswer(PERSON, variables);
  if (!answer.data) return <Awaited answer={answer} />;
  const { person } = answer.data;
  if (!person) return <Missing title={words().missing.person} />;
  const posts = chiefPosts(person).map(capitalised).join(" · ");
  return (
    <>
      <Heading kicker={t.kicker} title={person.name}>
        {posts && <p class="standfirst posts">{posts}</p>}
        <p class="note">
          {[
            attestation(person),
            person.nameVariants.length > 0 && t.variants(person.nameVariants.slice(0, MOST_VARIANTS).join(", ")),
            ...person.outsideIds.map(({ scheme, value }) => `${capitalised(scheme)} ${value}`),
          ]
            .filter(Boolean)
            .join(" · ")}{" "}
          {editor.value && (
            <a class="edit" href={href({ page: "merge", from: person.id })}>
              {words().review.mergeWith}
            </a>
          )}
        </p>
      </Heading>
      <Listing
        name="career"
        title={t.career}
        query={CAREER}
        variables={variables}
        pick={({ person }) => person?.occupationHistory}
        csv={tenureRow}
        empty={t.noCareer}
      >
        {(tenures) => (
          <Folded items={tenures} most={6} weight={({ storyCount }) => storyCount}>
            {(shown) => <Timeline tenures={shown} title={({ occupation }) => <RoleLink role={occupation} />} />}
          </Folded>
        )}
      </Listing>
      <div class="with-margin">
        <PersonMargin id={id} person={person} />
        <div>
          <MonthListing query={MONTHS} variables={{ id }} pick={({ person }) => person?.mentions.byMonth} />
          <PersonSentences id={id} />
        </div>
      </div>
    </>
  );
}

function PersonSentences({ id }: { id: string }): VNode {
  const selection = useSelection();
  const months = useAnswer(MONTHS, { id }).data?.person?.mentions.byMonth;
  const career = useAnswer(CAREER, { id, language: language.value });
  // Ids of tenures change as articles arrive: an old address then shows all the person's sentences.
  const tenure = career.data?.person?.occupationHistory.find(({ id }) => id === place.value.address.tenure);
  if (place.value.address.tenure && career.busy && !career.data) return <Awaited answer={career} />;
  return (
    <>
      {tenure ? (
        <Coverage
          key="tenure"
          id={tenure.id}
          query={TENURE_SENTENCES}
          pick={({ tenure }) => tenure?.mentions}
          post={capitalised(tenure.occupation.label)}
          {...{ months, selection }}
        />
      ) : (
        <Coverage
          key="person"
          id={id}
          query={SENTENCES}
          pick={({ person }) => person?.mentions}
          {...{ months, selection }}
        />
      )}
      {selection && <SelectionBar selection={selection} />}
    </>
  );
}
