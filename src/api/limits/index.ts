/** What one client may ask for: how often, how many bytes, and how deep, wide and costly a query. */
export { limitBody } from "./body.ts";
export { clientLimits } from "./clients.ts";
export { checkCost } from "./cost.ts";
export { limitsOf } from "./defaults.ts";
export { documentReader } from "./document.ts";
export { countLists, type ListAllowance } from "./lists.ts";
export { inTurn, type Turn } from "./turns.ts";
