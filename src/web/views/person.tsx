import type { VNode } from "preact";
import { href, place } from "../address.ts";
import { editor, graphql, type PersonCardFragment, type SentenceFragment, useAnswer } from "../api/index.ts";
import { Months, monthRow, Timeline, tenureRow } from "../charts/index.ts";
import { capitalised, count, language, words } from "../language/index.ts";
import { CoverageControls, coverage } from "../parts/coverage.tsx";
import { Folded } from "../parts/folded.tsx";
import { RoleLink } from "../parts/links.tsx";
import { Listing } from "../parts/listing.tsx";
import { attestation, chiefPosts, People, personRow } from "../parts/people.tsx";
import { Sentences, sentenceRow } from "../parts/sentences.tsx";
import { Awaited, Heading, Missing } from "../parts/states.tsx";
import { SelectionBar, useSelection } from "../review/index.ts";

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

const WORDINGS = graphql(`
  query Wordings($id: ID!) {
    person(id: $id) { referredToAs(first: 1000) { text mentionCount } }
  }
`);

const HOMONYMS = graphql(`
  query Homonyms($id: ID!, $language: Language!) {
    person(id: $id) { homonyms(first: 200) { ...PersonCard } }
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
        <Margin id={id} person={person} />
        <div>
          <Listing
            name="months"
            title={words().months.title}
            query={MONTHS}
            variables={{ id }}
            pick={({ person }) => person?.mentions.byMonth}
            csv={monthRow}
          >
            {(months) => <Months months={months} />}
          </Listing>
          <PersonSentences id={id} />
        </div>
      </div>
    </>
  );
}

function PersonSentences({ id }: { id: string }): VNode {
  const t = words().sentences;
  const selection = useSelection();
  const months = useAnswer(MONTHS, { id }).data?.person?.mentions.byMonth.map(({ month }) => month) ?? [];
  const career = useAnswer(CAREER, { id, language: language.value });
  // Ids of tenures change as articles arrive: an old address then shows all the person's sentences.
  const tenure = career.data?.person?.occupationHistory.find(({ id }) => id === place.value.address.tenure);
  if (place.value.address.tenure && career.busy && !career.data) return <Awaited answer={career} />;
  const shared = {
    name: "sentences",
    title: t.title,
    variables: { id: tenure?.id ?? id, ...coverage() },
    csv: sentenceRow,
    empty: t.none,
    controls: <CoverageControls months={months} post={tenure && capitalised(tenure.occupation.label)} />,
    children: (mentions: SentenceFragment[]) => <Sentences mentions={mentions} selection={selection} />,
  };
  return (
    <>
      {tenure ? (
        <Listing key="tenure" {...shared} query={TENURE_SENTENCES} pick={({ tenure }) => tenure?.mentions} />
      ) : (
        <Listing key="person" {...shared} query={SENTENCES} pick={({ person }) => person?.mentions} />
      )}
      {selection && <SelectionBar selection={selection} />}
    </>
  );
}

function Margin({ id, person }: { id: string; person: PersonCardFragment }): VNode {
  const t = words().person;
  const merge = (other: PersonCardFragment): VNode => (
    <a class="edit" href={href({ page: "merge", from: other.id, into: person.id })}>
      {words().review.mergeHere}
    </a>
  );
  return (
    <div class="margin">
      <Listing
        name="wordings"
        title={t.wordings}
        query={WORDINGS}
        variables={{ id }}
        pick={({ person }) => person?.referredToAs}
        csv={(wording) => wording}
      >
        {(wordings) => (
          <Folded items={wordings} most={8}>
            {(shown) => (
              <ul class="tally">
                {shown.map(({ text, mentionCount }) => (
                  <li key={text}>
                    <span>{text}</span> <span class="note">{count(mentionCount)}</span>
                  </li>
                ))}
              </ul>
            )}
          </Folded>
        )}
      </Listing>
      <Listing
        name="homonyms"
        title={t.homonyms}
        query={HOMONYMS}
        variables={{ id, language: language.value }}
        pick={({ person }) => person?.homonyms}
        csv={personRow}
      >
        {(people) => (
          <Folded items={people} most={6} weight={({ name }) => Number(name === person.name)}>
            {(shown) => <People people={shown} apartFrom={person} action={editor.value ? merge : undefined} />}
          </Folded>
        )}
      </Listing>
    </div>
  );
}
