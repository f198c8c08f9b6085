/** The GraphQL client: operations typed by graphql-codegen, and answers kept for the Back button. */
export { type Answer, forgetAnswers, useAnswer, useAnswers } from "./answers.ts";
export type * from "./generated/graphql.js";
export { graphql, type Operation, sourceOf } from "./operation.ts";
export { ApiError, editor, isLockedOut, reader, request } from "./request.ts";
