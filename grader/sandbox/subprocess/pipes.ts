// The working thread's own line to the grader: one message on each line of the standard input and output.
import { readSync, writeSync } from "node:fs";

const newline = 10;
const chunk = Buffer.allocUnsafe(256 * 1024);

/** Waits for the next request. Undefined once the grader has gone. */
export function readLine(): string | undefined {
  const earlier: Buffer[] = [];
  for (;;) {
    const length = readSync(0, chunk);
    if (length === 0) return undefined;
    const read = chunk.subarray(0, length);
    // The grader sends no request before the last is answered, so a line ends with a read.
    if (read[length - 1] === newline) return (earlier.length > 0 ? Buffer.concat([...earlier, read]) : read).toString();
    earlier.push(Buffer.from(read));
  }
}

export function writeLine(line: string): void {
  const bytes = Buffer.from(`${line}\n`);
  for (let written = 0; written < bytes.length; ) written += writeSync(1, bytes, written);
}
