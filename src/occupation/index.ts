/** The value of an occupation, its order, and the way from a phrase to a value and back. */
export { type Gender, isA, type Occupation, occupationKey, type Status } from "./value.ts";
