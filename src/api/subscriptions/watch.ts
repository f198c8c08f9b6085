import { EventEmitter, once } from "node:events";
import {
  type Arrival,
  type ArrivalRange,
  articleBefore,
  type Database,
  endOfArticle,
  newestArticle,
} from "../../store/index.ts";
import { codedError, Refusal } from "../errors.ts";
import type { Exchange } from "../exchange.ts";
import { isPassing } from "../mask.ts";

type Read<Event> = (range: ArrivalRange) => Promise<Event[]>;

/** Gives what `read` finds after a place, or else from now on, as fast as the client takes it and until it leaves. */
export type Follow = <Event extends Arrival>(after: Arrival | null, read: Read<Event>) => Promise<AsyncIterable<Event>>;

export interface Watch {
  followerFor(exchange: Exchange): Follow;
  count(): number;
}

const POLL_MS = 500;
const MOST_EVENTS = 200;
/** A client that comes back from long ago catches up in steps, each well within a statement's time. */
const MOST_ARTICLES = 5000;

export function openWatch(database: Database, most: number, closing: AbortSignal): Watch {
  const polls = new EventEmitter().setMaxListeners(0);
  const followers = new Set<AbortController>();
  let newest = 0;
  let isPolling = false;
  let turn: Promise<unknown> = Promise.resolve();

  closing.addEventListener("abort", () => {
    for (const follower of followers) follower.abort();
  });

  async function poll(): Promise<void> {
    isPolling = followers.size > 0 && !closing.aborted;
    if (!isPolling) return;
    // While the database is away, the followers keep their places.
    newest = await newestArticle(database).catch(() => newest);
    polls.emit("poll");
    setTimeout(poll, POLL_MS).unref();
  }

  /** All followers wake at once, and must leave the connections to the queries. */
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = turn.then(work);
    turn = result.catch(() => {});
    return result;
  }

  async function* arrivals<Event extends Arrival>(
    from: Arrival,
    read: Read<Event>,
    left: AbortSignal,
  ): AsyncIterable<Event> {
    let after = from;
    while (!left.aborted) {
      const lastArticle = Math.min(newest, articleBefore(after) + MOST_ARTICLES);
      const events =
        lastArticle > articleBefore(after) &&
        (await inTurn(() => read({ after, lastArticle, most: MOST_EVENTS })).catch((error) => {
          if (!isPassing(error)) throw error;
        }));
      if (events) {
        for (const event of events) if (!left.aborted) yield event;
        after = events[MOST_EVENTS - 1] ?? endOfArticle(lastArticle);
      } else await once(polls, "poll", { signal: left }).catch(() => {});
    }
    if (closing.aborted) {
      throw codedError("SHUTTING_DOWN", "The server is stopping. Subscribe again, with your last cursor as `after`.");
    }
  }

  return {
    count: () => followers.size,
    followerFor: (exchange) => async (after, read) => {
      const from = after ?? endOfArticle(await newestArticle(database));
      if (followers.size >= most) {
        throw new Refusal(503, "BUSY", `At most ${most} subscriptions are open at once (\`subscriptions\`).`);
      }
      const follower = new AbortController();
      if (exchange.response.destroyed || closing.aborted) follower.abort();
      else followers.add(follower);
      exchange.response.on("close", () => {
        followers.delete(follower);
        follower.abort();
      });
      if (!isPolling) void poll();
      return arrivals(from, read, follower.signal);
    },
  };
}
