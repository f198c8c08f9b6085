/** Who may ask: the names that the server answers to, the sites whose pages may call it, and the two tokens. */
export { siteCheck } from "./sites.ts";
export { type Tokens, tokensOf } from "./tokens.ts";
