import { defaultFieldResolver, type GraphQLObjectType, type GraphQLSchema } from "graphql";
import { codedError } from "../errors.ts";
import type { Limits } from "../options.ts";
import { USUAL_LENGTHS } from "./weights.ts";

const COST_OF_AN_ITEM = 10;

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
