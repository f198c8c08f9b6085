import type { Context } from "./context.ts";
import type { ListAllowance, Turn } from "./limits/index.ts";
import type { Follow } from "./subscriptions/index.ts";
import type { Apart } from "./threads/index.ts";

/** What the resolvers of one request share, with what the server lends them. */
export interface RequestContext extends Context, ListAllowance, Turn {
  apart: Apart;
  follow: Follow;
}
