/** Tenures on a time axis and mentions by month. `draw.ts` alone holds Observable Plot, and is loaded on demand. */
export { MonthListing } from "./months.tsx";
export { tenureRow } from "./run.ts";
export { Dates, Doubts, Timeline } from "./timeline.tsx";
