/**
 * The GraphQL API over HTTP. `types/` holds one type a file; the answers come from `store`, in batches.
 * A request passes `access/` and `limits/` on its way to one of the `routes/`; heavy work goes to `threads/`.
 */
export { limitsOf } from "./limits/index.ts";
export type { ServerSettings } from "./options.ts";
export { serveDatabase, startServer } from "./server.ts";
