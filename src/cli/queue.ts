import { type Command, InvalidArgumentError } from "commander";
import { DATABASE_HELP } from "./database-help.ts";
import { defaultCommand } from "./default-command.ts";
import { printJson, printTable } from "./table.ts";
import { counted, print, warn } from "./terminal.ts";
import { withDatabase } from "./with-database.ts";

export function addQueue(program: Command): void {
  const queue = program
    .command("queue")
    .description("show the batches that wait for workers, and retry or drop those set aside")
    .addHelpText("after", DATABASE_HELP);
  defaultCommand(queue, "status")
    .description("count the batches, and list those set aside with their causes")
    .option("--json", "print JSON")
    .action(status);
  queue
    .command("retry")
    .description("put set-aside batches back in the queue")
    .argument("[batches...]", "their numbers (default: all)", (text, ids: number[] = []) => [...ids, parseBatch(text)])
    .action(retry);
  queue
    .command("drop")
    .description("forget a set-aside batch, and print its articles as JSON Lines")
    .argument("<batch>", "its number", parseBatch)
    .action(drop);
}

function parseBatch(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("A batch goes by the number that `cursus queue` shows.");
}

const batches = (count: number): string => counted(count, "batch", "batches");
const notSetAside = (id: number): Error => new Error(`no batch ${id} is set aside: see \`cursus queue\``);

async function status({ json }: { json?: boolean }): Promise<void> {
  const found = await withDatabase((database, { queueStatus }) => queueStatus(database));
  if (json) return await printJson(found);
  const { waiting, running, articles, setAside } = found;
  await print(
    `${batches(waiting)} waiting, ${running} running, ${setAside.length} set aside; ${counted(articles, "article")} to store.`,
  );
  if (setAside.length === 0) return;
  await printTable(
    ["Batch", "Of", "Articles", "Cause"],
    setAside.map(({ id, kind, articles, cause }) => [String(id), kind, articles, cause]),
  );
}

async function retry(ids: number[]): Promise<void> {
  const retried = await withDatabase((database, { retryBatches }) => retryBatches(database, ids.length ? ids : null));
  await print(`${batches(retried.length)} back in the queue.`);
  const missing = ids.find((id) => !retried.includes(id));
  if (missing !== undefined) throw notSetAside(missing);
}

async function drop(id: number): Promise<void> {
  await withDatabase(async (database, { dropBatch }) => {
    const dropped = await dropBatch(database, id, async (articles) => {
      for (const article of articles) await print(JSON.stringify(article));
    });
    if (!dropped) throw notSetAside(id);
    warn(`Dropped the batch ${id}.`);
  });
}
