/** Tells a client of what arrives in the base, whichever process ingests it. `watch.ts` polls; nothing is pushed to us. */
import "./fields.ts";

export { type Follow, openWatch, type Watch } from "./watch.ts";
