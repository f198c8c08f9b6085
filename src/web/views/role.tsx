import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { go, hrefWith, place } from "../address.ts";
import { graphql, type RunFragment, useAnswer } from "../api/index.ts";
import { Dates, Doubts, MonthListing, Timeline, tenureRow } from "../charts/index.ts";
import { capitalised, date, language, words } from "../language/index.ts";
import { Coverage } from "../parts/coverage.tsx";
import { PersonLink, RoleLink } from "../parts/links.tsx";
import { Listing } from "../parts/listing.tsx";
import { Awaited, Heading, Missing } from "../parts/states.tsx";
import { RoleMargin } from "./role-margin.tsx";

const ROLE = graphql(`
  query Role($id: ID!, $language: Language!) {
    occupationById(id: $id) {
      id label(language: $language) hasOneHolder isco
      holders { totalCount }
      succession { id }
    }
  }
`);

const SUCCESSION = graphql(`
  query Succession($id: ID!, $language: Language!) {
    occupationById(id: $id) { succession { ...Run } }
  }
`);

const HOLDERS = graphql(`
  query Holders($id: ID!, $language: Language!, $on: Date, $first: Int = 12, $after: String) {
    occupationById(id: $id) {
      holders(on: $on, first: $first, after: $after) {
        totalCount
        pageInfo { hasNextPage endCursor }
        edges { node { ...Run } }
      }
    }
  }
`);

const MONTHS = graphql(`
  query RoleMonths($id: ID!) {
    occupationById(id: $id) { mentions { byMonth { month mentionCount articleCount } } }
  }
`);

const SENTENCES = graphql(`
  query RoleSentences($id: ID!, $order: DateOrder, $from: Date, $to: Date, $first: Int = 20, $after: String) {
    occupationById(id: $id) {
      mentions(order: $order, from: $from, to: $to, first: $first, after: $after) { ...Sentences }
    }
  }
`);

const LARGEST_PAGE = 1000;

export function RolePage({ id }: { id: string }): VNode {
  const t = words().role;
  const variables = { id, language: language.value };
  const answer = useAnswer(ROLE, variables);
  const [othersShown, setOthersShown] = useState(false);
  if (!answer.data) return <Awaited answer={answer} />;
  const role = answer.data.occupationById;
  if (!role) return <Missing title={words().missing.role} />;

  const day = place.value.address.on;
  const held = role.holders.totalCount > 0;
  const inLine = new Set(role.succession.map(({ id }) => id));
  const holder = ({ person, occupation }: RunFragment): VNode => (
    <>
      <PersonLink person={person} />{" "}
      {occupation.id !== role.id && (
        <span class="post">
          <RoleLink role={occupation} inline />
        </span>
      )}
    </>
  );
  const timeline = (tenures: RunFragment[]): VNode => <Timeline tenures={tenures} title={holder} day={day} />;
  return (
    <>
      <Heading kicker={t.kicker} title={capitalised(role.label)}>
        <p class="note">
          {[
            role.hasOneHolder && t.oneHolder,
            words().tenures(role.holders.totalCount),
            role.isco && `ISCO-08 ${role.isco}`,
          ]
            .filter(Boolean)
            .join(" · ")}
        </p>
        {held && <DayForm />}
      </Heading>
      {day && (
        <Listing
          name="on-day"
          title={t.onDay(date(day, "long"))}
          query={HOLDERS}
          variables={{ ...variables, on: day }}
          pick={({ occupationById }) => occupationById?.holders}
          csv={tenureRow}
          empty={t.nobodyOnDay}
        >
          {(tenures) => (
            <ul class="on-day">
              {tenures.map((tenure) => (
                <li key={tenure.id}>
                  <p>
                    {holder(tenure)} <Doubts tenure={tenure} day={day} />
                  </p>
                  <p class="note">
                    <Dates tenure={tenure} /> · {words().stories(tenure.storyCount)}
                  </p>
                </li>
              ))}
            </ul>
          )}
        </Listing>
      )}
      {inLine.size > 0 ? (
        <>
          <Listing
            name="succession"
            title={t.succession}
            query={SUCCESSION}
            variables={variables}
            pick={({ occupationById }) => occupationById?.succession}
            csv={tenureRow}
          >
            {timeline}
          </Listing>
          {role.holders.totalCount > inLine.size && (
            <details class="others" onToggle={(event) => setOthersShown(event.currentTarget.open)}>
              <summary>{t.showOthers(role.holders.totalCount - inLine.size)}</summary>
              {othersShown && (
                <Listing
                  name="others"
                  title={t.others}
                  query={HOLDERS}
                  variables={{ ...variables, first: LARGEST_PAGE }}
                  pick={({ occupationById }) =>
                    occupationById?.holders.edges.map(({ node }) => node).filter(({ id }) => !inLine.has(id))
                  }
                  csv={tenureRow}
                >
                  {timeline}
                </Listing>
              )}
            </details>
          )}
        </>
      ) : (
        <Listing
          name="holders"
          title={t.holders}
          query={HOLDERS}
          variables={variables}
          pick={({ occupationById }) => occupationById?.holders}
          csv={tenureRow}
          empty={t.noHolder}
        >
          {timeline}
        </Listing>
      )}
      <div class={held ? "with-margin" : "margin-alone"}>
        <RoleMargin id={id} label={role.label} />
        {held && <RoleCoverage id={id} />}
      </div>
    </>
  );
}

function DayForm(): VNode {
  const t = words().role;
  const day = place.value.address.on ?? "";
  function ask(event: SubmitEvent): void {
    event.preventDefault();
    go(hrefWith({ on: String(new FormData(event.target as HTMLFormElement).get("on")) }));
  }
  return (
    <form class="controls" onSubmit={ask}>
      <label>
        {t.whoOn} <input type="date" name="on" value={day} max="9999-12-31" required />
      </label>
      <button type="submit">{t.ask}</button>
      {day && <a href={hrefWith({ on: null })}>{t.anyDay}</a>}
    </form>
  );
}

function RoleCoverage({ id }: { id: string }): VNode {
  const months = useAnswer(MONTHS, { id }).data?.occupationById?.mentions.byMonth;
  return (
    <div>
      <MonthListing query={MONTHS} variables={{ id }} pick={({ occupationById }) => occupationById?.mentions.byMonth} />
      <Coverage id={id} query={SENTENCES} pick={({ occupationById }) => occupationById?.mentions} months={months} />
    </div>
  );
}
