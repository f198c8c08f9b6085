import type { VNode } from "preact";
import { href } from "../address.ts";
import { graphql, type PostsQuery, useAnswer } from "../api/index.ts";
import { count, date, language, period, words } from "../language/index.ts";
import { RoleLink } from "../parts/links.tsx";
import { Listing } from "../parts/listing.tsx";
import { People, personRow } from "../parts/people.tsx";
import { Awaited, Heading } from "../parts/states.tsx";
import { Tally } from "../parts/tally.tsx";

const BASE = graphql(`
  query Base {
    base { articleCount personCount tenureCount mentionCount firstDay lastDay }
  }
`);

const PEOPLE = graphql(`
  query PeopleInTheNews($language: Language!) {
    base { people(first: 8) { ...PersonCard } }
  }
`);

const POSTS = graphql(`
  query Posts($language: Language!) {
    base {
      posts(first: 8) {
        id label(language: $language)
        holders(first: 3) { totalCount edges { node { storyCount lastSeenAsCurrent person { name } } } }
      }
    }
  }
`);

const SOURCES = graphql(`
  query Sources {
    base { sources(first: 1000) { name articleCount firstDay lastDay } }
  }
`);

type Post = PostsQuery["base"]["posts"][number];

export function HomePage(): VNode {
  const t = words().home;
  const answer = useAnswer(BASE, {});
  const base = answer.data?.base;
  const variables = { language: language.value };
  if (!base) return <Awaited answer={answer} />;
  if (base.articleCount === 0) return <EmptyBase />;
  const span = base.firstDay && base.lastDay && period(base.firstDay.slice(0, 7), base.lastDay.slice(0, 7));
  return (
    <>
      <Heading title={t.title}>
        <p class="standfirst">{t.standfirst}</p>
        <dl class="figures">
          {(["articleCount", "personCount", "tenureCount", "mentionCount"] as const).map((name) => (
            <div key={name}>
              <dt>{t[name]}</dt>
              <dd>{count(base[name])}</dd>
            </div>
          ))}
          {span && (
            <div>
              <dt>{t.span}</dt>
              <dd>{span}</dd>
            </div>
          )}
        </dl>
      </Heading>
      <Questions />
      <div class="columns">
        <Listing
          name="people"
          title={t.people}
          query={PEOPLE}
          variables={variables}
          pick={({ base }) => base.people}
          csv={personRow}
          empty={t.nobody}
        >
          {(people) => <People people={people} />}
        </Listing>
        <Listing
          name="posts"
          title={t.posts}
          query={POSTS}
          variables={variables}
          pick={({ base }) => base.posts}
          csv={({ id, label, holders }) => ({ id, label, tenures: holders.totalCount })}
        >
          {(posts) => (
            <ul class="people">
              {posts.map((post) => (
                <li key={post.id}>
                  <RoleLink role={post} />
                  <span class="post">{chiefHolders(post).join(", ")}</span>
                  <span class="note">{words().tenures(post.holders.totalCount)}</span>
                </li>
              ))}
            </ul>
          )}
        </Listing>
        <Listing
          name="sources"
          title={t.sources}
          query={SOURCES}
          variables={{}}
          pick={({ base }) => base.sources}
          csv={(source) => source}
        >
          {(sources) => (
            <Tally counts={sources.map(({ name, articleCount }) => [name ?? t.noSource, articleCount])} most={12} />
          )}
        </Listing>
      </div>
    </>
  );
}

/** Beside a famous holder, one with very few stories is often a misreading, and not for the front page. */
function chiefHolders({ holders }: Post): string[] {
  const tenures = holders.edges.map(({ node }) => node);
  const chief = tenures.filter(({ storyCount }) => storyCount * 20 >= tenures[0].storyCount);
  return [...new Set(chief.map(({ person }) => person.name))];
}

function dayInOffice({ holders }: Post): string | undefined {
  return holders.edges[0]?.node.lastSeenAsCurrent ?? undefined;
}

/** Made from the base's own people and posts, so that each has an answer. */
function Questions(): VNode | null {
  const t = words().home;
  const variables = { language: language.value };
  const [person] = useAnswer(PEOPLE, variables).data?.base.people ?? [];
  const posts = useAnswer(POSTS, variables).data?.base.posts ?? [];
  const [contested] = posts.slice(0, 4).toSorted((a, b) => b.holders.totalCount - a.holders.totalCount);
  const dated = posts.find((post) => post !== contested && dayInOffice(post));
  const day = dated && dayInOffice(dated);
  if (!person) return null;
  return (
    <ul class="questions" aria-label={t.questions}>
      <li>
        <a href={href({ q: person.name })}>{t.career(person.name)}</a>
      </li>
      {contested && (
        <li>
          <a href={href({ role: contested.id })}>{t.succession(contested.label)}</a>
        </li>
      )}
      {day && (
        <li>
          <a href={href({ role: dated.id, on: day })}>{t.onDay(dated.label, date(day, "long"))}</a>
        </li>
      )}
    </ul>
  );
}

function EmptyBase(): VNode {
  const t = words().home.empty;
  return (
    <Heading title={t.title}>
      <p class="standfirst">{t.how}</p>
      <pre>cursus ingest articles.jsonl</pre>
      <p>{t.format}</p>
      <pre>{t.example}</pre>
      <p>
        <a href={href({ page: "try" })}>{t.meanwhile}</a>
      </p>
    </Heading>
  );
}
