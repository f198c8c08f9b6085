import type { Occupation } from "../../occupation/index.ts";
import { type HolderRequest, holderCounts, holderPages, type TenureRow } from "../../store/index.ts";
import { type Connection, connectionType } from "../connection.ts";
import type { Context } from "../context.ts";
import { TenureType } from "./tenure.ts";

export const TenureConnectionType = connectionType<TenureRow>("Tenure", "tenures", () => TenureType);

export async function holderConnection(
  { load }: Context,
  role: Occupation,
  request: HolderRequest,
): Promise<Connection<TenureRow>> {
  return { ...(await load(holderPages, role, request)), count: () => load(holderCounts, role, request) };
}
