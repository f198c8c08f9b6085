import { existsSync, renameSync, rmSync } from "node:fs";

/** Gives a finished folder its name in one step. If another process was quicker, its folder stands and ours goes. */
export function publish(draft: string, folder: string): void {
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
}
