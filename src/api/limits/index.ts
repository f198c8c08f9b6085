/** What one client may ask for: how often, how many bytes, and how deep, wide and costly a query. */
export { limitBody } from "./body.ts";
export { clientLimits } from "./clients.ts";
export { checkCost, countLists, type ListAllowance } from "./cost.ts";
export { DEFAULT_LIMITS, limitsOf } from "./defaults.ts";
export { documentReader } from "./document.ts";
