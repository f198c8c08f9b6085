import {
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  type FieldNode,
  GraphQLError,
  getOperationAST,
  getVariableValues,
  type OperationDefinitionNode,
  valueFromASTUntyped,
  visit,
} from "graphql";
import { type CompiledQuery, compileQuery, isCompiledQuery } from "graphql-jit";
import type { Plugin } from "graphql-yoga";

/** A query that is sent only a few times is not worth compiling. */
export const RUNS_BEFORE_COMPILING = 20;
const MOST_COMPILED = 100;
/** The compiler writes JavaScript from a client's text, so it is given none but names, punctuation and plain words. */
const PLAIN_QUERY = /^(?:[\w\s!():=[\]{}.,-]|\$\w|"[\w -]+"(?!"))*$/;
const LONGEST_QUERY = 5000;

let runs = new WeakMap<OperationDefinitionNode, number>();
const compiled = new Map<OperationDefinitionNode, CompiledQuery>();

function compiledFor(
  { schema, document, operationName }: ExecutionArgs,
  operation: OperationDefinitionNode,
): CompiledQuery | undefined {
  if (compiled.has(operation)) return compiled.get(operation);
  const count = (runs.get(operation) ?? 0) + 1;
  runs.set(operation, count);
  const text = document.loc?.source.body;
  if (count !== RUNS_BEFORE_COMPILING || !text || text.length > LONGEST_QUERY || !PLAIN_QUERY.test(text)) return;
  const query = compileQuery(schema, document, operationName ?? undefined);
  if (!isCompiledQuery(query)) return;
  if (compiled.size >= MOST_COMPILED) {
    compiled.clear();
    runs = new WeakMap();
  }
  compiled.set(operation, query);
  return query;
}

/** The errors of graphql-jit lack the nodes and the extensions that the rest of the server counts on. */
function withUsualErrors(result: ExecutionResult, document: DocumentNode): ExecutionResult {
  if (!result.errors) return result;
  const fields = new Map<string, FieldNode>();
  visit(document, {
    Field: (node) => void fields.set(`${node.loc?.startToken.line} ${node.loc?.startToken.column}`, node),
  });
  const errors = result.errors.map(({ message, locations = [], path, originalError }) => {
    const nodes = locations.flatMap(({ line, column }) => fields.get(`${line} ${column}`) ?? []);
    return new GraphQLError(message, { nodes, path, originalError });
  });
  return { ...result, errors };
}

/** Runs the queries that clients keep sending as JavaScript, made by graphql-jit. */
export const compiledQueries: Plugin = {
  onExecute({ args, setExecuteFn }) {
    const { schema, document, rootValue, contextValue, variableValues } = args;
    const operation = getOperationAST(document, args.operationName);
    const query = operation?.operation === "query" && compiledFor(args, operation);
    const definitions = operation?.variableDefinitions ?? [];
    // graphql-jit would word the errors of variables in its own way, and drop their codes.
    if (!query || getVariableValues(schema, definitions, variableValues ?? {}).errors) return;
    // It also overlooks the default of a variable that cannot be null.
    const defaults = definitions.flatMap(({ variable, defaultValue }) =>
      defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)]] : [],
    );
    const variables = { ...Object.fromEntries(defaults), ...variableValues };
    setExecuteFn(async () => withUsualErrors(await query.query(rootValue, contextValue, variables), document));
  },
};
