import {
  axisX,
  axisY,
  barX,
  dot,
  gridX,
  gridY,
  type PlotOptions,
  plot,
  rectY,
  ruleX,
  ruleY,
  tickX,
} from "@observablehq/plot";
import { type Bound, type Run, timeOf } from "./run.ts";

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
const TAIL = 26;

/** Colours and type come from the style sheet. The page's policy forbids the one that Plot would add. */
function draw({ width, domain }: Frame, options: PlotOptions): Element {
  const svg = plot({ width, margin: 0, x: { type: "utc", domain, axis: null }, ...options });
  svg.querySelector("style")?.remove();
  return svg;
}

/** Whole years or months, so that a label never says more or less than its tick. */
function ticksOf({ width, domain, locale }: Frame): { ticks: Date[]; tickFormat(date: Date): string } {
  const days = ((domain[1] - domain[0]) / DAY / width) * TICK_SPACING;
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

/** Labels stand to the right of their tick, over the period that they name. The last would be cut. */
function timeAxis(frame: Frame, anchor: "top" | "bottom"): ReturnType<typeof axisX> {
  const { ticks, tickFormat } = ticksOf(frame);
  const room = ((frame.domain[1] - frame.domain[0]) / frame.width) * 7;
  const label = (date: Date): string =>
    Number(date) + room * tickFormat(date).length > frame.domain[1] ? "" : tickFormat(date);
  return axisX(ticks, {
    anchor,
    tickFormat: label,
    tickSize: 16,
    tickPadding: -11,
    dx: 0,
    textAnchor: "start",
    label: null,
    className: "axis",
  });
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

export function drawRun(frame: Frame, { start, end, overBy }: Run, inferred: boolean): Element {
  const bounds = [start, end].filter((bound): bound is Bound => bound !== null);
  const times = bounds.map(({ date }) => timeOf(date));
  const over = overBy ? timeOf(overBy) : null;
  const tail = ((frame.domain[1] - frame.domain[0]) / frame.width) * TAIL;
  const last = times.at(-1) ?? over;
  const bar = (from: number, to: number, className: string, inset = 8) =>
    barX([0], { x1: new Date(from), x2: new Date(to), insetTop: inset, insetBottom: inset, className });
  const firmness = inferred ? "guessed" : bounds.some(({ stated }) => stated) ? "stated" : "seen";
  const x = ({ date }: Bound): Date => new Date(timeOf(date));
  return draw(frame, {
    height: 26,
    marks: [
      !start && last !== null
        ? ruleY([0], { y: null, x1: new Date(last - tail), x2: new Date(last), className: "unknown" })
        : null,
      times.length > 0 && over !== null && last !== null ? bar(last, over, "presumed") : null,
      times.length === 2 ? bar(times[0], times[1], firmness) : null,
      tickX(
        bounds.filter(({ stated }) => stated),
        { x, inset: 4, className: "cap" },
      ),
      dot(
        [
          ...bounds.filter(({ stated }) => !stated).map(x),
          ...(times.length === 0 && over !== null ? [new Date(over)] : []),
        ],
        { x: (date) => date, r: 4, className: "ring" },
      ),
    ],
  });
}

export function drawMonths(frame: Frame, bars: MonthBar[]): Element {
  const x1 = ({ month }: MonthBar): Date => new Date(month);
  const x2 = (bar: MonthBar): Date => new Date(x1(bar).setUTCMonth(x1(bar).getUTCMonth() + 1));
  const monthWidth = (frame.width * 30 * DAY) / (frame.domain[1] - frame.domain[0]);
  const inset = monthWidth > 6 ? 1 : Math.min(0, (monthWidth - 3) / 2);
  const most = Math.max(...bars.map(({ mentionCount }) => mentionCount));
  const step = 10 ** Math.floor(Math.log10(most));
  const ticks = [Math.floor(most / step) * step];
  const svg = draw(frame, {
    height: 132,
    marginTop: 18,
    marginBottom: 20,
    y: { domain: [0, most], axis: null },
    marks: [
      gridY(ticks),
      rectY(bars, {
        ...{ x1, x2, y: "mentionCount", insetLeft: inset, insetRight: inset, href: "href", title: "title" },
        fillOpacity: (bar: MonthBar) => (bar.dimmed ? 0.3 : 1),
        className: "months",
      }),
      axisY(ticks, {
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
