import {
  type DocumentNode,
  defaultFieldResolver,
  type FieldNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isListType,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from "graphql";
import { LARGEST_PAGE } from "../../store/index.ts";
import { codedError } from "../errors.ts";
import type { Limits } from "../options.ts";
import { fragmentsOf, overLimit } from "./document.ts";

/** What a field costs where that is more than 1, which is about the work of giving one stored value. */
export const WEIGHTS: Record<string, number> = {
  "Query.annotate": 10_000,
  "Query.checkGrammars": 50_000,
  "Query.corrections": 2000,
  "Query.drawGraph": 10_000,
  "Query.explain": 10_000,
  "Query.locate": 50_000,
  "Query.terms": 50_000,
  "Query.translateOccupation": 5000,
  "Article.text": 20,
  "Occupation.label": 5,
  "Occupation.hyponyms": 200,
  "Occupation.holders": 50,
  "Occupation.mentions": 200,
  "Occupation.succession": 20,
  "MentionConnection.byMonth": 100,
};
const ROOT_WEIGHT = 500;

/** The usual lengths of the lists that have no pages and lead on to more. `countLists` holds the real ones in check. */
export const USUAL_LENGTHS: Record<string, number> = {
  "Article.mentions": 20,
  "Interpretation.people": 5,
  "Mention.occupations": 1,
  "Mention.tenureLinks": 1,
  "Occupation.hypernyms": 3,
  "Occupation.hyponyms": 30,
  "Occupation.succession": 10,
  "Person.occupationHistory": 5,
  "Query.successionOf": 20,
  "Tenure.concurrent": 2,
};
/** That of the other lists. */
const SHORT_LIST = 3;
/** The lists that the `first` of the field above them cuts. */
const PAGES = new Set(["edges", "lines", "nodes"]);
const COST_OF_AN_ITEM = 10;

type Variables = Readonly<Record<string, unknown>>;
type Estimate = (variables: Variables) => number;

/** A number where no variable bears on it, so that most requests add nothing up. */
type Amount = number | Estimate;

function combined(a: Amount, b: Amount, combine: (a: number, b: number) => number): Amount {
  if (typeof a === "number" && typeof b === "number") return combine(a, b);
  return (variables) => combine(amountOf(a, variables), amountOf(b, variables));
}
const amountOf = (amount: Amount, variables: Variables): number =>
  typeof amount === "number" ? amount : amount(variables);
const plus = (a: Amount, b: Amount): Amount => combined(a, b, (x, y) => x + y);
const times = (a: Amount, b: Amount): Amount => combined(a, b, (x, y) => x * y);

/** Null for a field with no `first`. A size out of range counts as the least: its field will refuse it by name. */
function pageSizeOf(
  field: GraphQLField<unknown, unknown>,
  node: FieldNode,
  operation: OperationDefinitionNode,
): Amount | null {
  const declared = field.args.find(({ name }) => name === "first");
  if (!declared) return null;
  const sizeOf = (given: unknown): number => {
    const size = Number(given ?? declared.defaultValue);
    return size >= 1 && size <= LARGEST_PAGE ? size : 1;
  };
  const value = node.arguments?.find(({ name }) => name.value === "first")?.value;
  if (value?.kind !== Kind.VARIABLE) return sizeOf(value && valueFromASTUntyped(value));
  const name = value.name.value;
  const byDefault = operation.variableDefinitions?.find(({ variable }) => variable.name.value === name)?.defaultValue;
  return (variables) =>
    sizeOf(Object.hasOwn(variables, name) ? variables[name] : byDefault && valueFromASTUntyped(byDefault));
}

/** For a valid document. The schema has no interfaces or unions, so a fragment is on the type that it stands in. */
function estimateOf(schema: GraphQLSchema, document: DocumentNode, operation: OperationDefinitionNode): Amount {
  const fragments = fragmentsOf(document);
  const root = schema.getRootType(operation.operation);

  function ofField(type: GraphQLObjectType, node: FieldNode, pageAbove: Amount | null): Amount {
    const field = type.getFields()[node.name.value];
    // Introspection, whose depth graphql-js limits.
    if (!field) return node.name.value === "__schema" ? 50_000 : node.selectionSet ? 2000 : 1;
    const name = `${type.name}.${field.name}`;
    const weight = WEIGHTS[name] ?? (type === root ? ROOT_WEIGHT : 1);
    if (!node.selectionSet) return weight;
    const page = pageSizeOf(field, node, operation);
    const each = ofSelections(getNamedType(field.type) as GraphQLObjectType, node.selectionSet, page);
    if (!isListType(getNullableType(field.type))) return plus(weight, each);
    const length = page ?? (PAGES.has(field.name) ? pageAbove : null) ?? USUAL_LENGTHS[name] ?? SHORT_LIST;
    return plus(weight, times(length, plus(1, each)));
  }

  function ofSelections(type: GraphQLObjectType, { selections }: SelectionSetNode, page: Amount | null): Amount {
    const amounts = selections.map((node) => {
      if (node.kind === Kind.FIELD) return ofField(type, node, page);
      const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
      return fragment ? ofSelections(type, fragment.selectionSet, page) : 0;
    });
    return amounts.reduce(plus, 0);
  }

  return root ? ofSelections(root, operation.selectionSet, null) : 0;
}

const estimates = new WeakMap<OperationDefinitionNode, Amount>();

/** Throws if the answer could be too large, before any of it is read. */
export function checkCost(
  {
    schema,
    document,
    variableValues,
  }: { schema: GraphQLSchema; document: DocumentNode; variableValues?: Variables | null },
  operation: OperationDefinitionNode,
  most: number,
): void {
  const estimate = estimates.get(operation) ?? estimateOf(schema, document, operation);
  estimates.set(operation, estimate);
  const cost = amountOf(estimate, variableValues ?? {});
  if (cost <= most) return;
  const message = `This query's cost is ${cost}, over the limit of ${most} (\`cost\`). Ask for smaller pages with \`first\`, or nest fewer lists.`;
  throw overLimit("QUERY_TOO_COSTLY", message);
}

export interface ListAllowance {
  limits: Limits;
  /** How many items the lists without pages have given to this answer. */
  itemsGiven: number;
}

/** Makes the lists of `USUAL_LENGTHS` draw on the allowance in the context, since they may be far longer. */
export function countLists(schema: GraphQLSchema): GraphQLSchema {
  for (const name of Object.keys(USUAL_LENGTHS)) {
    const [type, key] = name.split(".");
    const field = (schema.getType(type) as GraphQLObjectType).getFields()[key];
    const { resolve = defaultFieldResolver } = field;
    field.resolve = (parent, args, context: ListAllowance, info) => {
      function counted(items: unknown[]): unknown[] {
        context.itemsGiven += items.length;
        if (context.itemsGiven * COST_OF_AN_ITEM <= context.limits.cost) return items;
        throw codedError("QUERY_TOO_COSTLY", "This answer's lists run over the limit `cost`. Nest fewer of them.");
      }
      counted([]);
      const found = resolve(parent, args, context, info) as unknown[] | Promise<unknown[]>;
      return Array.isArray(found) ? counted(found) : found.then(counted);
    };
  }
  return schema;
}
