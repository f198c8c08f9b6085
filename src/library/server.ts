import type { RunningServer, ServerOptions } from "../api/options.ts";

/** Opens a base and serves it, as `cursus serve` does. It reads no setting from the environment. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  return await (await import("../api/index.ts")).startServer(options);
}
