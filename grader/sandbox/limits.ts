// docs/sandbox.md states these limits. Seconds are processor time, unless a comment says otherwise.
export const limits = {
  /** For the student's running code. */
  memoryMegabytes: 128,
  /** For the compiler's and the engine's own objects. */
  heapMegabytes: 200,
  /** The whole subprocess may take this much more than the running code may. */
  overheadMegabytes: 372,
  /** About 16,000 calls of a small function. */
  stackBytes: 3 * 1024 * 1024,
  /** For the statements at the top of a file, demonstration included. */
  loadSteps: 5_000_000,
  /** Levels of syntax. The compiler's time for each name grows with its depth. */
  nesting: 1000,
  callSeconds: 30,
  /** For one file. */
  compileSeconds: 10,
  typeCheckSeconds: 10,
  exerciseSeconds: 120,
  studentSeconds: 240,
  /** Time on the clock, for a subprocess that cannot even run its watchdog. */
  silenceSeconds: 1800,
} as const;
