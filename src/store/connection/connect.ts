import pg from "pg";

const CONNECT_TIMEOUT_MS = 10_000;
const NO_SUCH_DATABASE = "3D000";

/** One connection outside any pool. If it breaks, its queries fail and it ends; the process goes on. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  client.on("error", () => {});
  try {
    await client.connect();
  } catch (error) {
    void client.end();
    throw error;
  }
  return client;
}

/** An address as it may be shown: without its user and password. `variable` is where it came from. */
export function placeOf(url: string, variable: string): string {
  try {
    if (!/^postgres(ql)?:\/\//.test(url)) throw new Error("another scheme");
    const { host, port, database } = new pg.Client({ connectionString: url });
    return `${host}:${port}/${database}`;
  } catch {
    // The address is not quoted, since it may hold a password.
    const advice = /^postgres(ql)?:\/\/.*[#/?].*@/.test(url)
      ? "; in a password, write # as %23, / as %2F and ? as %3F"
      : "";
    throw new Error(`${variable} is not of the form postgresql://USER:PASSWORD@HOST:PORT/DATABASE${advice}`);
  }
}

/** Connects to an address that a user gave, and says what is wrong with it. */
export async function reach(url: string, variable: string): Promise<pg.Client> {
  const place = placeOf(url, variable);
  try {
    return await connect(url);
  } catch (error) {
    throw new Error(`cannot reach the database at ${place}: ${whyRefused(error as Error, variable)}`, { cause: error });
  }
}

function whyRefused({ code, message }: NodeJS.ErrnoException, variable: string): string | undefined {
  if (code === "ECONNREFUSED") return `nothing is listening there; start PostgreSQL, or check ${variable}`;
  if (code === "ENOTFOUND") return `no host has that name; check ${variable}`;
  if (code === NO_SUCH_DATABASE) return `${message}; create it first, as docs/database.md shows`;
  if (/client password must be/.test(message)) return `it asks for a password; give one in ${variable} or PGPASSWORD`;
  return message || code;
}
