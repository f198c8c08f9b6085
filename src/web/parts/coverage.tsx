import type { VNode } from "preact";
import { hrefWith, place } from "../address.ts";
import type { DateOrder } from "../api/index.ts";
import { date, words } from "../language/index.ts";
import { Choice, chosen } from "./choice.tsx";

const MONTH = /^\d{4}-(0[1-9]|1[0-2])$/;

export function chosenMonth(): string | null {
  const { month } = place.value.address;
  return month && MONTH.test(month) ? month : null;
}

/** What the address asks of a list of sentences, as the API's arguments. */
export function coverage(): { order: DateOrder; from?: string; to?: string } {
  const order = chosen("order", words().sentences.orders) ?? "OLDEST_FIRST";
  const month = chosenMonth();
  if (!month) return { order };
  const lastDay = new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)), 0)).getUTCDate();
  return { order, from: `${month}-01`, to: `${month}-${lastDay}` };
}

/** The controls of a list of sentences. Choosing a month here does what a click on its bar does. */
export function CoverageControls({ months, post }: { months: string[]; post?: string }): VNode {
  const t = words().sentences;
  const month = chosenMonth();
  const options = [...months, ...(month ? [month] : [])].map((value) => [value, date(value, "long")]);
  return (
    <p class="controls">
      <Choice name="order" label={t.order} options={t.orders} value={coverage().order} />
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
