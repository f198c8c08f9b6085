import { type HolderRequest, holderCounts, holderPages, type TenureRow } from "../../store/index.ts";
import { type Connection, connectionType } from "../connection.ts";
import type { Context } from "../context.ts";
import type { OccupationShape } from "./occupation.ts";
import { TenureType } from "./tenure.ts";

interface TenureConnection extends Connection<TenureRow> {
  role: OccupationShape;
}

export const TenureConnectionType = connectionType<TenureRow, TenureConnection>("Tenure", "tenures", () => TenureType);

export async function holderConnection(
  { load }: Context,
  role: OccupationShape,
  request: HolderRequest,
): Promise<TenureConnection> {
  const page = await load(holderPages, role.value, request);
  return { ...page, role, count: () => load(holderCounts, role.value, request) };
}
