import type { ComponentChildren, VNode } from "preact";
import { graphql, type PersonCardFragment } from "../api/index.ts";
import { capitalised, period, words } from "../language/index.ts";
import type { CsvRow } from "./csv.ts";
import { PersonLink } from "./links.tsx";

graphql(`
  fragment PersonCard on Person {
    id name storyCount firstSeen lastSeen
    occupationHistory { storyCount occupation { label(language: $language) } }
  }
`);

type Person = PersonCardFragment;

function postsOf(person: Person): string[] {
  const tenures = person.occupationHistory.toSorted((a, b) => b.storyCount - a.storyCount);
  return tenures.map(({ occupation }) => occupation.label);
}

/** What a person is known for: the few posts that are about as well attested as the best, the latest first. */
export function chiefPosts({ occupationHistory }: Person): string[] {
  const latestFirst = occupationHistory.toReversed();
  const ranked = latestFirst.toSorted((a, b) => b.storyCount - a.storyCount).slice(0, 3);
  const chief = latestFirst.filter(
    (tenure) => ranked.includes(tenure) && tenure.storyCount * 3 >= ranked[0].storyCount,
  );
  return [...new Set(chief.map(({ occupation }) => occupation.label))];
}

/** The best attested post that none of the others has; failing one, the best attested. */
export function tellingPost(person: Person, others: Person[] = []): string | undefined {
  const shared = new Set(others.filter(({ id }) => id !== person.id).flatMap(postsOf));
  const posts = postsOf(person);
  return posts.find((post) => !shared.has(post)) ?? posts[0];
}

export function personRow(person: Person): CsvRow {
  const { id, name, storyCount, firstSeen, lastSeen } = person;
  return { id, name, posts: [...new Set(postsOf(person))].join("; "), storyCount, firstSeen, lastSeen };
}

export function attestation({ storyCount, firstSeen, lastSeen }: Person): string {
  const seen = firstSeen && lastSeen && period(firstSeen.slice(0, 7), lastSeen.slice(0, 7));
  return [words().stories(storyCount), seen].filter(Boolean).join(" · ");
}

interface Props {
  people: Person[];
  /** Whom each is to be told apart from. */
  apartFrom?: Person;
  action?(person: Person): ComponentChildren;
}

export function People({ people, apartFrom, action }: Props): VNode {
  return (
    <ul class="people">
      {people.map((person) => {
        const post = tellingPost(person, apartFrom?.name === person.name ? [apartFrom] : []);
        return (
          <li key={person.id}>
            <PersonLink person={person} />
            <span class="post">{post ? capitalised(post) : words().noPost}</span>
            <span class="note">
              {attestation(person)} {action?.(person)}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
