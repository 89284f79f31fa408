import cliProgress from "cli-progress";

export interface Progress {
  advance(): void;
  stop(): void;
}

/** A bar on standard error that leaves no trace, and draws nothing in a pipe or a log. */
export function startProgress(total: number, label: string): Progress {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return { advance: () => {}, stop: () => {} };
  const bar = new cliProgress.SingleBar({
    stream: process.stderr,
    format: "{label} {bar} {value}/{total}",
    barsize: 28,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    clearOnComplete: true,
    // Cuts the line instead of switching the terminal's wrapping off, which Ctrl-C would leave off.
    linewrap: true,
  });
  bar.start(total, 0, { label });
  return { advance: () => bar.increment(), stop: () => bar.stop() };
}
