import {
  type DocumentNode,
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
  type ValueNode,
  valueFromASTUntyped,
} from "graphql";
import { LARGEST_PAGE } from "../../store/index.ts";
import { fragmentsOf, overLimit } from "./document.ts";
import { ROOT_WEIGHT, SHORT_LIST, USUAL_LENGTHS, WEIGHTS } from "./weights.ts";

/** The lists that the `first` of the field above them cuts. */
const PAGES = new Set(["edges", "lines", "nodes"]);
const CHARACTERS_A_UNIT = 100;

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

function valueIn(node: ValueNode, variables: Variables, operation: OperationDefinitionNode): unknown {
  if (node.kind === Kind.LIST) return node.values.map((item) => valueIn(item, variables, operation));
  if (node.kind !== Kind.VARIABLE) return valueFromASTUntyped(node);
  const name = node.name.value;
  if (Object.hasOwn(variables, name)) return variables[name];
  const byDefault = operation.variableDefinitions?.find(({ variable }) => variable.name.value === name)?.defaultValue;
  return byDefault && valueFromASTUntyped(byDefault);
}

/** Null for a field with no `first`. A size out of range counts as the least: its field will refuse it by name. */
function pageSizeOf(
  field: GraphQLField<unknown, unknown>,
  node: FieldNode,
  operation: OperationDefinitionNode,
): Amount | null {
  const declared = field.args.find(({ name }) => name === "first");
  if (!declared) return null;
  const sizeOf = (given: unknown): number => {
    const size = typeof given === "number" ? given : Number(declared.defaultValue);
    return size >= 1 && size <= LARGEST_PAGE ? size : 1;
  };
  const value = node.arguments?.find(({ name }) => name.value === "first")?.value;
  if (value?.kind !== Kind.VARIABLE) return sizeOf(value && valueFromASTUntyped(value));
  return (variables) => sizeOf(valueIn(value, variables, operation));
}

function bulkOf(value: unknown): number {
  if (Array.isArray(value)) return value.reduce((sum, item) => sum + 1 + (Array.isArray(item) ? 0 : bulkOf(item)), 0);
  return typeof value === "string" ? Math.floor(value.length / CHARACTERS_A_UNIT) : 0;
}

/** A long filter or cursor is gone through for each row that it applies to. */
function bulkOfArguments({ arguments: given = [] }: FieldNode, operation: OperationDefinitionNode): Amount {
  const amounts = given.map(({ value }): Amount => {
    if (value.kind !== Kind.VARIABLE && value.kind !== Kind.LIST) return bulkOf(valueFromASTUntyped(value));
    return (variables) => bulkOf(valueIn(value, variables, operation));
  });
  return amounts.reduce(plus, 0);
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
    const bulk = type === schema.getMutationType() ? 0 : bulkOfArguments(node, operation);
    const weight = plus(bulk, WEIGHTS[name] ?? (type === root ? ROOT_WEIGHT : 1));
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
