import SchemaBuilder from "@pothos/core";
import type { Day, StatedDate } from "../text/index.ts";
import type { RequestContext } from "./request-context.ts";

interface Types {
  Context: RequestContext;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string | number };
    Date: { Input: Day; Output: Day | Date };
    DateTime: { Input: Date; Output: Date };
    PartialDate: { Input: StatedDate; Output: StatedDate };
  };
}

export type SchemaTypes = PothosSchemaTypes.ExtendDefaultTypes<Types>;

export const builder: PothosSchemaTypes.SchemaBuilder<SchemaTypes> = new SchemaBuilder<Types>({
  defaultFieldNullability: false,
});
