import {
  axisX,
  axisY,
  barX,
  dot,
  gridX,
  gridY,
  identity,
  type Markish,
  type PlotOptions,
  plot,
  rectY,
  ruleX,
  ruleY,
  tickX,
} from "@observablehq/plot";
import { type Run, timeOf } from "./run.ts";

export interface Frame {
  width: number;
  /** In milliseconds. */
  domain: [number, number];
  locale: string;
}

export interface MonthBar {
  month: string;
  mentionCount: number;
  href: string;
  title: string;
  dimmed: boolean;
}

const DAY = 86_400_000;
const TICK_SPACING = 85;
const LETTER_WIDTH = 7;
const TRAIL = 20;

/** The time that a number of pixels stands for. */
function duration({ width, domain }: Frame, pixels: number): number {
  return ((domain[1] - domain[0]) / width) * pixels;
}

/** Colours and type come from the style sheet. The page's policy forbids the one that Plot would add. */
function draw({ width, domain }: Frame, options: PlotOptions): Element {
  const svg = plot({ width, margin: 0, x: { type: "utc", domain, axis: null }, ...options });
  svg.querySelector("style")?.remove();
  return svg;
}

/** Whole years or months, so that a label never says more or less than its tick. */
function ticksOf(frame: Frame): { ticks: Date[]; tickFormat(date: Date): string } {
  const { domain, locale } = frame;
  const days = duration(frame, TICK_SPACING) / DAY;
  const months = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600].find((step) => step * 30.5 >= days) ?? 1200;
  const ticks: Date[] = [];
  const first = new Date(domain[0]);
  for (let at = Math.ceil((first.getUTCFullYear() * 12 + first.getUTCMonth()) / months) * months; ; at += months) {
    const tick = new Date(new Date(0).setUTCFullYear(0, at));
    if (Number(tick) > domain[1]) break;
    if (Number(tick) >= domain[0]) ticks.push(tick);
  }
  const format = new Intl.DateTimeFormat(locale, {
    timeZone: "UTC",
    year: "numeric",
    month: months < 12 ? "short" : undefined,
  });
  return { ticks, tickFormat: (date) => format.format(date) };
}

/** Labels stand to the right of their tick, over the period that they name, so the last tick may have no room. */
function timeAxis(frame: Frame, anchor: "top" | "bottom"): ReturnType<typeof axisX> {
  const { ticks, tickFormat } = ticksOf(frame);
  const fits = (tick: Date): boolean =>
    Number(tick) + duration(frame, LETTER_WIDTH * tickFormat(tick).length) <= frame.domain[1];
  const style = { tickSize: 16, tickPadding: -11, textAnchor: "start", label: null, className: "axis" } as const;
  return axisX(ticks.filter(fits), { anchor, tickFormat, ...style });
}

export function drawAxis(frame: Frame): Element {
  return draw(frame, { height: 22, marginTop: 21, marks: [timeAxis(frame, "top")] });
}

/** Stretched behind all the rows of a timeline. */
export function drawGrid(frame: Frame, day: number | null): Element {
  const marks = [gridX(ticksOf(frame).ticks), ruleX(day === null ? [] : [new Date(day)], { className: "day" })];
  const svg = draw(frame, { height: 100, marks });
  svg.setAttribute("preserveAspectRatio", "none");
  return svg;
}

/** A stated date is a stroke and a sighting a ring. Dots trail off towards an end that nothing dates. */
export function drawRun(frame: Frame, { start, end, overBy }: Run, inferred: boolean): Element {
  const at = (date: string): Date => new Date(timeOf(date));
  const bar = (from: string, to: string, className: string): Markish =>
    barX([0], { x1: at(from), x2: at(to), insetTop: 8, insetBottom: 8, className });
  const trail = (from: string, pixels: number): Markish =>
    ruleY([0], { y: null, x1: at(from), x2: new Date(timeOf(from) + duration(frame, pixels)), className: "unknown" });

  const bounds = [start, end ?? (start || !overBy ? null : { date: overBy, stated: false })].filter(
    (bound) => bound !== null,
  );
  const dates = (stated: boolean): Date[] =>
    bounds.filter((bound) => bound.stated === stated).map(({ date }) => at(date));
  const marks: Markish[] = [];
  if (!start && bounds.length > 0) marks.push(trail(bounds[0].date, -TRAIL));
  if (start && overBy) marks.push(bar((end ?? start).date, overBy, "presumed"));
  if (start && !overBy && !end?.stated) marks.push(trail((end ?? start).date, TRAIL));
  if (start && end)
    marks.push(bar(start.date, end.date, inferred ? "guessed" : dates(true).length > 0 ? "stated" : "seen"));
  marks.push(
    dot(dates(false), { x: identity, r: 4, className: "ring" }),
    tickX(dates(true), { inset: 4, className: "cap" }),
  );
  return draw(frame, { height: 26, marks });
}

export function drawMonths(frame: Frame, bars: MonthBar[]): Element {
  const x1 = ({ month }: MonthBar): Date => new Date(month);
  const x2 = (bar: MonthBar): Date => new Date(x1(bar).setUTCMonth(x1(bar).getUTCMonth() + 1));
  const monthWidth = (30 * DAY) / duration(frame, 1);
  const inset = monthWidth > 6 ? 1 : Math.min(0, (monthWidth - 3) / 2);
  const most = Math.max(...bars.map(({ mentionCount }) => mentionCount));
  const svg = draw(frame, {
    height: 132,
    marginTop: 18,
    marginBottom: 20,
    y: { domain: [0, most], axis: null },
    marks: [
      gridY([most]),
      rectY(bars, {
        ...{ x1, x2, y: "mentionCount", insetLeft: inset, insetRight: inset, href: "href", title: "title" },
        fillOpacity: (bar: MonthBar) => (bar.dimmed ? 0.3 : 1),
        className: "months",
      }),
      axisY([most], {
        tickSize: 0,
        tickPadding: 0,
        dy: -8,
        textAnchor: "start",
        label: null,
        tickFormat: (n: number) => n.toLocaleString(frame.locale),
        className: "axis",
      }),
      ruleY([0], { className: "baseline" }),
      timeAxis(frame, "bottom"),
    ],
    opacity: { type: "identity" },
  });
  // The keyboard has a menu of months, and is spared a stop at each bar.
  for (const link of svg.querySelectorAll("a")) {
    link.setAttribute("href", link.getAttributeNS("http://www.w3.org/1999/xlink", "href") ?? "");
    link.setAttribute("tabindex", "-1");
  }
  return svg;
}
