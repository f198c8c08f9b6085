import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";

const IDLE_CHECK_MS = 50;

/** Gives the address at which the server listens. */
export async function listen(server: Server, port: number, host: string): Promise<string> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = {
      EADDRINUSE: "the port is in use; choose another with --port or PORT",
      EACCES: "this user may not use the port; choose another with --port or PORT",
      EADDRNOTAVAIL: "that is not an address of this machine",
      ENOTFOUND: "no host has that name",
    };
    throw new Error(`cannot listen on ${host}:${port}: ${causes[code ?? ""] ?? message}`, { cause: error });
  }
  const bound = server.address() as AddressInfo;
  return `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`;
}

/** Takes no more connections, and ends each of the others once it has had its answer, or at the deadline. */
export async function drain(server: Server, seconds: number): Promise<void> {
  server.prependListener("request", (_, response) => response.setHeader("connection", "close"));
  const idleCheck = setInterval(() => server.closeIdleConnections(), IDLE_CHECK_MS);
  const deadline = setTimeout(() => server.closeAllConnections(), 1000 * seconds);
  await once(server.close(), "close");
  clearInterval(idleCheck);
  clearTimeout(deadline);
}
