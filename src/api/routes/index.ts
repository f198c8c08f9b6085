/** What the server answers, one route a file. `dispatch.ts` leads a request through the checks to its route. */
export { requestListener } from "./dispatch.ts";
export { exportRoute } from "./export.ts";
export { graphqlRoute } from "./graphql.ts";
export { readyRoute } from "./ready.ts";
