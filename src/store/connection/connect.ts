import pg from "pg";

const CONNECT_TIMEOUT_MS = 10_000;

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
