import type { VNode } from "preact";
import { graphql, type PersonLink as Link, type ReadingFragment } from "../api/index.ts";
import { date, words } from "../language/index.ts";
import type { CsvRow } from "./csv.ts";
import { Inferred, PersonLink, RoleLink } from "./links.tsx";

graphql(`
  fragment Reading on Mention {
    id text part rules
    span { start end }
    person { id name }
    link { reasonInArticle reason confidence inferred }
    occupations {
      status acting statedStart statedEnd inferredCountry countryInferredFrom
      occupation { id label(language: $language) }
    }
    tenureLinks { basis tenure { occupation { id label(language: $language) } } }
  }
`);

/** A mention of a stored article, or of a text that is only being tried, whose people have no id. */
export type Reading = Omit<ReadingFragment, "person"> & { person?: { id?: string; name: string } | null };

/** Whether the text leaves unsaid who is meant: the link rests on the date, or on who was named last. */
export function isInferred({ link }: { link?: Pick<Link, "inferred" | "reasonInArticle"> | null }): boolean {
  return Boolean(link?.inferred) || link?.reasonInArticle === "NEAREST_PERSON";
}

export function readingRow({ text, part, span, person, link, occupations, rules }: Reading): CsvRow {
  return {
    ...{ phrase: text, part, start: span.start, end: span.end, personId: person?.id, person: person?.name },
    occupations: occupations.map(({ occupation }) => occupation.label).join("; "),
    ...{ reasonInArticle: link?.reasonInArticle, reason: link?.reason, confidence: link?.confidence },
    ...{ inferred: isInferred({ link }), rules: rules.join(" ") },
  };
}

const MOST_IMPLIED_POSTS = 3;

/** Who is meant and why, then the posts that the phrase gives, then those that it is taken to imply. */
export function Explanation({ mention }: { mention: Reading }): VNode {
  const { why: t, timeline, locale } = words();
  const { person, link, occupations, tenureLinks } = mention;
  const implied = occupations.length > 0 ? [] : tenureLinks.slice(0, MOST_IMPLIED_POSTS);
  return (
    <>
      <p class="verdict">
        {person?.id ? <PersonLink person={{ ...person, id: person.id }} /> : (person?.name ?? <i>{t.nobody}</i>)}{" "}
        {isInferred(mention) && <Inferred />}
      </p>
      {link && (
        <p class="note">
          {[
            link.reasonInArticle && t.inArticle[link.reasonInArticle],
            person?.id && t.inBase[link.reason],
            t.confidence(link.confidence.toLocaleString(locale, { maximumFractionDigits: 2 })),
          ]
            .filter(Boolean)
            .join(" ")}
        </p>
      )}
      {occupations.map(({ occupation, status, acting, statedStart, statedEnd, ...country }, at) => (
        <p key={at} class="note">
          <RoleLink role={occupation} />
          {[
            t.status[status],
            acting && timeline.acting,
            statedStart && timeline.from(date(statedStart)),
            statedEnd && timeline.until(date(statedEnd)),
          ].map((detail) => detail && `, ${detail}`)}{" "}
          {country.inferredCountry && country.countryInferredFrom && (
            <Inferred>{t.country(countryName(country.inferredCountry), t.clue[country.countryInferredFrom])}</Inferred>
          )}
        </p>
      ))}
      {implied.map(({ basis, tenure }, at) => (
        <p key={at} class="note">
          <RoleLink role={tenure.occupation} /> {basis === "DATE" ? <Inferred>{t.byDate}</Inferred> : t.byArticle}
        </p>
      ))}
    </>
  );
}

/** Former countries have codes that the browser does not know. */
function countryName(code: string): string {
  return (/^[A-Z]{2}$/.test(code) && new Intl.DisplayNames(words().locale, { type: "region" }).of(code)) || code;
}
