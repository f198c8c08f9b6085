import type { VNode } from "preact";
import { hrefWith, place } from "../address.ts";
import type { DateOrder, Operation, SentenceFragment } from "../api/index.ts";
import { date, words } from "../language/index.ts";
import { Choice, chosen } from "./choice.tsx";
import { type List, Listing } from "./listing.tsx";
import { type Selection, Sentences, sentenceRow } from "./sentences.tsx";

type Narrowing = { order: DateOrder; from?: string; to?: string };

const MONTH = /^\d{4}-(0[1-9]|1[0-2])$/;

export function chosenMonth(): string | null {
  const { month } = place.value.address;
  return month && MONTH.test(month) ? month : null;
}

/** What the address asks of a list of sentences, as the API's arguments. */
function narrowing(): Narrowing {
  const order = chosen("order", words().sentences.orders) ?? "OLDEST_FIRST";
  const month = chosenMonth();
  if (!month) return { order };
  const lastDay = new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)), 0)).getUTCDate();
  return { order, from: `${month}-01`, to: `${month}-${lastDay}` };
}

/** The controls of a list of sentences. Choosing a month here does what a click on its bar does. */
function Controls({ months, post }: { months: string[]; post?: string }): VNode {
  const t = words().sentences;
  const month = chosenMonth();
  const options = [...months, ...(month ? [month] : [])].map((value) => [value, date(value, "long")]);
  return (
    <p class="controls">
      <Choice name="order" label={t.order} options={t.orders} value={narrowing().order} />
      <Choice
        name="month"
        label={t.month}
        options={{ "": t.allMonths, ...Object.fromEntries(options) }}
        value={month ?? ""}
      />
      {post && (
        <a class="chip" href={hrefWith({ tenure: null })} aria-label={t.allPosts(post)}>
          {post} ×
        </a>
      )}
    </p>
  );
}

interface Props<Result> {
  /** Of a person, a tenure or a role. */
  id: string;
  query: Operation<Result, Narrowing & { id: string }>;
  pick(result: Result): List<SentenceFragment>;
  /** Those that have mentions. */
  months: { month: string }[] | undefined;
  /** The post that the list is narrowed to. */
  post?: string;
  selection?: Selection;
}

/** The sentences that speak of something, in the order and the month that the address asks for. */
export function Coverage<Result>({ id, query, pick, months = [], post, selection }: Props<Result>): VNode {
  const t = words().sentences;
  return (
    <Listing
      name="sentences"
      title={t.title}
      query={query}
      variables={{ id, ...narrowing() }}
      pick={pick}
      csv={sentenceRow}
      empty={t.none}
      controls={<Controls months={months.map(({ month }) => month)} post={post} />}
    >
      {(mentions) => <Sentences mentions={mentions} selection={selection} />}
    </Listing>
  );
}
