// Writes schema.graphql from the types of src/api.
import { writeFileSync } from "node:fs";
import { printSchema } from "graphql";
import { schema } from "../src/api/schema.ts";

writeFileSync(new URL("../schema.graphql", import.meta.url), `${printSchema(schema)}\n`);
