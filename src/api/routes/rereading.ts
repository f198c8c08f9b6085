import { type ExecutionResult, type GraphQLError, getOperationAST } from "graphql";
import type { Plugin } from "graphql-yoga";
import type { RequestContext } from "../request-context.ts";

const MOST_READINGS = 3;

function isTorn({ originalError }: GraphQLError): boolean {
  return (originalError as GraphQLError | undefined)?.extensions?.code === "BASE_CHANGED";
}

/** A query's statements share no snapshot. One that a write has come between is run again, unknown to its client. */
export const rereading: Plugin = {
  onExecute({ args, executeFn, setExecuteFn }) {
    if (getOperationAST(args.document, args.operationName)?.operation !== "query") return;
    setExecuteFn(async (given) => {
      const context = given.contextValue as RequestContext;
      for (let reading = 1; ; reading++) {
        const result: ExecutionResult = await executeFn(given);
        if (reading === MOST_READINGS || !result.errors?.some(isTorn)) return result;
        context.forget();
        context.itemsGiven = 0;
      }
    });
  },
};
