import { setImmediate } from "node:timers/promises";

const LONGEST_TURN_MS = 10;

/** How long one request has held the thread since it last gave way. */
export interface Turn {
  heldMs: number;
  pause?: Promise<void>;
}

/** For a step of a millisecond that an answer may need a thousand times: between batches, other requests go on. */
export function inTurn<Result>(turn: Turn, work: () => Result): Result | Promise<Result> {
  if (turn.heldMs >= LONGEST_TURN_MS) {
    turn.pause ??= setImmediate().then(() => {
      [turn.heldMs, turn.pause] = [0, undefined];
    });
    return turn.pause.then(() => inTurn(turn, work));
  }
  const start = performance.now();
  const result = work();
  turn.heldMs += performance.now() - start;
  return result;
}
