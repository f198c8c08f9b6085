/** The GraphQL API over HTTP. `types/` holds one type a file; the answers come from `store`, in batches. */
export { createServer, type ServerOptions } from "./server.ts";
