const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Lets `tidy`, which must be brief, run before a signal ends the process. Gives a function that undoes this. */
export function beforeSignal(tidy: () => Promise<void>): () => void {
  const undo = (): void => {
    for (const signal of signals) process.off(signal, listener);
  };
  // It stays on meanwhile, since npm passes on a Ctrl-C that the terminal has already sent.
  const listener = async (signal: NodeJS.Signals): Promise<void> => {
    await tidy();
    undo();
    process.kill(process.pid, signal);
  };
  for (const signal of signals) process.on(signal, listener);
  return undo;
}
