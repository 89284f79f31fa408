// docs/sandbox.md states these limits.
export const limits = {
  memoryMegabytes: 128,
  /** About 16,000 calls of a small function. */
  stackBytes: 3 * 1024 * 1024,
  /** For the statements at the top of a file, demonstration included. */
  loadSteps: 5_000_000,
  /** Processor time without progress before the watchdog ends a call, and a type check. */
  callSeconds: 30,
  typeCheckSeconds: 10,
  /** Time on the clock, for a subprocess that cannot even run its watchdog. */
  silenceSeconds: 1800,
} as const;
