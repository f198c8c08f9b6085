import { createContext, Script } from "node:vm";
import { TooManyWays } from "../grammar/index.ts";
import { QuestionError } from "../store/index.ts";

/** The least that a step may take, and what it may take besides for each character that it reads. */
const STEP_MS = 5000;
const MS_A_CHARACTER = 0.01;

const script = new Script("step()");
const scope = createContext({ step: null });

/** For a stack that has overflowed. */
export function tooDeep(): QuestionError {
  return new QuestionError(
    "LIMIT_REACHED",
    "A graph nests too deep to be run. Use fewer repetitions and optional boxes.",
  );
}

/** Runs a user's graphs. Unlike a look at the time between two matches, this also stops a regular expression. */
export function againstTheClock<Result>(characters: number, step: () => Result): Result {
  const timeout = Math.ceil(STEP_MS + characters * MS_A_CHARACTER);
  scope.step = step;
  try {
    return script.runInContext(scope, { timeout });
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (error instanceof TooManyWays) throw new QuestionError("LIMIT_REACHED", error.message);
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new QuestionError(
      "LIMIT_REACHED",
      `The pattern ran away, and was stopped after ${Math.round(timeout / 1000)} s on ${characters.toLocaleString("en")} ` +
        "characters. Simplify its regular expressions and its nested repetitions.",
    );
  } finally {
    scope.step = null;
  }
}
