/** The handlers stay, since npm passes on a Ctrl-C that we have already had from the terminal. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => resolve());
  });
}
