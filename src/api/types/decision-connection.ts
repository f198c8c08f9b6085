import type { DecisionRow } from "../../store/index.ts";
import { connectionType } from "../connection.ts";
import { DecisionType } from "./decision.ts";

export const DecisionConnectionType = connectionType<DecisionRow>("Decision", "decisions", () => DecisionType);
