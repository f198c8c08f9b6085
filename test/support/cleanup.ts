const tasks: (() => unknown)[] = [];

/** Runs `task` after the current file's last test, from wherever it is called. The latest task runs first. */
export function afterFile(task: () => unknown): void {
  tasks.push(task);
}

export async function cleanUp(): Promise<void> {
  for (const task of tasks.splice(0).reverse()) await task();
}
