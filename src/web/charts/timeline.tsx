import type { ComponentChildren, VNode } from "preact";
import { href } from "../address.ts";
import { date, period, words } from "../language/index.ts";
import { Inferred } from "../parts/links.tsx";
import type { Frame } from "./draw.ts";
import { Drawing } from "./drawing.tsx";
import { type Run, runOf, type Tenure, timeOf } from "./run.ts";

interface Props {
  tenures: Tenure[];
  /** What names each row: the post, or its holder. */
  title(tenure: Tenure): ComponentChildren;
  /** A day to rule across the rows. */
  day?: string | null;
}

const SHORTEST_AXIS = 120 * 86_400_000;

function domainOf(runs: Run[]): Frame["domain"] | null {
  const times = runs.flatMap(({ start, end, overBy }) =>
    [start?.date, end?.date, overBy].flatMap((day) => (day ? timeOf(day) : [])),
  );
  if (times.length === 0) return null;
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const margin = Math.max((last - first) * 0.07, (SHORTEST_AXIS - last + first) / 2);
  return [first - margin, last + margin];
}

export function Timeline({ tenures, title, day }: Props): VNode {
  const { locale, timeline: t, stories } = words();
  const runs = tenures.map(runOf);
  const domain = domainOf(runs);
  const version = JSON.stringify([domain, locale, day]);
  // Off the axis, the rule would be drawn across the titles.
  const time = Date.parse(day ?? "");
  const ruled = domain && domain[0] <= time && time <= domain[1] ? time : null;
  return (
    <>
      <div class="timeline">
        {domain && (
          <>
            <Drawing
              class="time-axis"
              version={version}
              draw={({ drawAxis }, width) => drawAxis({ width, domain, locale })}
            />
            <Drawing
              class="time-grid"
              version={version}
              draw={({ drawGrid }, width) => drawGrid({ width, domain, locale }, ruled)}
            />
          </>
        )}
        <ol>
          {tenures.map((tenure, at) => (
            <li key={tenure.id}>
              <div>
                <p class="tenure-title">
                  {title(tenure)} <Doubts tenure={tenure} />
                </p>
                <p class="note">
                  <Dates tenure={tenure} />
                  {tenure.acting && ` · ${t.acting}`}
                  {" · "}
                  <a href={`${href({ person: tenure.person.id, tenure: tenure.id })}#sentences`}>
                    {stories(tenure.storyCount)}
                  </a>
                </p>
              </div>
              {domain && (
                <Drawing
                  class="run"
                  version={JSON.stringify([domain, runs[at], tenure.inferred])}
                  draw={({ drawRun }, width) => drawRun({ width, domain, locale }, runs[at], tenure.inferred)}
                />
              )}
            </li>
          ))}
        </ol>
      </div>
      {domain && (
        <ul class="legend note">
          <li class="key-stated">{t.legend.stated}</li>
          <li class="key-seen">{t.legend.seen}</li>
          <li class="key-presumed">{t.legend.presumed}</li>
        </ul>
      )}
    </>
  );
}

/** What the tenure has that no text states. With a day, also whether any text vouches for it so late. */
export function Doubts({ tenure, day }: { tenure: Tenure; day?: string }): VNode {
  const t = words().timeline;
  const { start, end } = runOf(tenure);
  const vouched = (end ?? start)?.date ?? "";
  return (
    <>
      {day && day.slice(0, vouched.length) > vouched && <Inferred>{t.presumed}</Inferred>}{" "}
      {tenure.inferred && <Inferred>{t.inherited}</Inferred>}{" "}
      {tenure.countryInferredFrom && <Inferred>{t.countryInferred}</Inferred>}
    </>
  );
}

/** A successor's start may be known only by its year or month, and then comes as the first day of it. */
function roughly(day: string): string {
  return day.replace(/(-01){1,2}$/, "");
}

/** Stated dates stand upright and bare. A sighting is in italics and says that it is one. */
export function Dates({ tenure }: { tenure: Tenure }): VNode {
  const t = words().timeline;
  const { start, end, overBy } = runOf(tenure);
  const over =
    overBy &&
    (tenure.endReason === "SUCCEEDED" ? t.succeededBy : t.formerBy)(
      date(tenure.endReason === "SUCCEEDED" ? roughly(overBy) : overBy),
    );
  const sighting = (...parts: (string | null | false | undefined)[]): VNode => (
    <i>{parts.filter(Boolean).join(", ")}</i>
  );
  if (!start) {
    if (end) return <b>{t.until(date(end.date))}</b>;
    return sighting(
      over || (tenure.status === "FUTURE" && tenure.firstSeen ? t.announced(date(tenure.firstSeen)) : words().undated),
    );
  }
  if (start.stated && end?.stated) return <b>{`${date(start.date)} – ${date(end.date)}`}</b>;
  if (start.stated) {
    return (
      <>
        <b>{t.from(date(start.date))}</b>
        {(over || end) && ", "}
        {sighting(over || (end && t.lastSeen(date(end.date))))}
      </>
    );
  }
  if (!end?.stated) return sighting(t.seen(period(start.date, end?.date ?? start.date)), over);
  return (
    <>
      {sighting(t.seen(date(start.date)))}, <b>{t.until(date(end.date))}</b>
    </>
  );
}
