import {
  type DocumentNode,
  type FragmentDefinitionNode,
  GraphQLError,
  Kind,
  parse,
  type SelectionSetNode,
} from "graphql";
import type { Limits } from "../options.ts";

/** Room for a field's arguments and punctuation. Long lists belong in variables. */
const TOKENS_A_FIELD = 30;
/** Each error counts the lines before it. */
const LINES_A_FIELD = 10;
/** Clients send the same few queries again and again. A parsed one takes about a hundred times its length. */
const KEPT_CHARACTERS = 100_000;
const LONGEST_KEPT = 20_000;

/** With the status that the specification gives to a query that does not validate. */
export function overLimit(code: string, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code, http: { spec: true, status: 400 } } });
}

export function fragmentsOf({ definitions }: DocumentNode): Map<string, FragmentDefinitionNode> {
  return new Map(
    definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [])),
  );
}

const tooDeep = ({ depth }: Limits): GraphQLError =>
  overLimit("QUERY_TOO_DEEP", `A query nests at most ${depth} fields deep (\`depth\`).`);

/**
 * This comes before validation, whose time grows with the square of the fields.
 * It stops at the first limit passed, so fragments that double at each level cost no more than a plain query.
 */
function checkShape(document: DocumentNode, limits: Limits): void {
  const fragments = fragmentsOf(document);
  const [reached, open] = [new Set<unknown>(), new Set<unknown>()];
  const withArguments = new Set<string>();
  let [fields, aliases] = [0, 0];

  function enter(definition: { selectionSet: SelectionSetNode } | undefined, depth: number): void {
    // Validation reports a fragment that is missing or that spreads itself.
    if (!definition || open.has(definition)) return;
    reached.add(definition);
    open.add(definition);
    walk(definition.selectionSet, depth);
    open.delete(definition);
  }

  function walk({ selections }: SelectionSetNode, depth: number): void {
    if (depth > limits.depth) throw tooDeep(limits);
    for (const selection of selections) {
      if (++fields > limits.fields) {
        throw overLimit("QUERY_TOO_LARGE", `A query has at most ${limits.fields} fields and fragments (\`fields\`).`);
      }
      if (selection.kind === Kind.FRAGMENT_SPREAD) enter(fragments.get(selection.name.value), depth);
      else if (selection.kind === Kind.INLINE_FRAGMENT) walk(selection.selectionSet, depth);
      else {
        const name = selection.arguments?.length ? selection.name.value : "";
        if ((selection.alias || withArguments.has(name)) && ++aliases > limits.aliases) {
          const message = `A query has at most ${limits.aliases} aliases or repeats of a field with arguments (\`aliases\`).`;
          throw overLimit("TOO_MANY_ALIASES", message);
        }
        if (name) withArguments.add(name);
        if (selection.selectionSet) walk(selection.selectionSet, depth + 1);
      }
    }
  }

  for (const node of document.definitions) if (node.kind === Kind.OPERATION_DEFINITION) enter(node, 1);
  for (const node of document.definitions)
    if (node.kind === Kind.FRAGMENT_DEFINITION && !reached.has(node)) enter(node, 1);
}

function parsed(query: string, limits: Limits): DocumentNode {
  const mostLines = limits.fields * LINES_A_FIELD;
  if (query.split(/\r\n?|\n/, mostLines + 1).length > mostLines) {
    throw overLimit("QUERY_TOO_LARGE", `A query has at most ${mostLines} lines. Send long texts as variables.`);
  }
  const maxTokens = limits.fields * TOKENS_A_FIELD;
  try {
    return parse(query, { maxTokens });
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(limits);
    if (!/^Syntax Error: Document contains more/.test((error as Error).message)) throw error;
    throw overLimit("QUERY_TOO_LARGE", `A query has at most ${maxTokens} tokens. Send long lists as variables.`);
  }
}

/** Makes the function that parses a query and holds it to the limits. The same text gives the same document. */
export function documentReader(limits: Limits): (query: string) => DocumentNode {
  const kept = new Map<string, DocumentNode>();
  let characters = 0;
  return (query) => {
    const known = kept.get(query);
    if (known) return known;
    const document = parsed(query, limits);
    checkShape(document, limits);
    if (query.length > LONGEST_KEPT) return document;
    characters += query.length;
    if (characters > KEPT_CHARACTERS) {
      kept.clear();
      characters = query.length;
    }
    kept.set(query, document);
    return document;
  };
}
