import { createInterface } from "node:readline";
import { isatty } from "node:tty";

/** Standard output may be a pipe: the question goes to standard error. */
export function hasTerminal(): boolean {
  return isatty(0) && isatty(2);
}

/** Only a yes, in either language, is true. Undefined where the input ends without an answer. */
export async function ask(question: string): Promise<boolean | undefined> {
  process.stderr.write(question);
  // The terminal's own line editing, under which Ctrl-C ends the command as usual.
  const lines = createInterface({ input: process.stdin, terminal: false });
  try {
    for await (const line of lines) return /^(?:y|yes|o|oui)$/i.test(line.trim());
  } finally {
    lines.close();
  }
  process.stderr.write("\n");
  return undefined;
}
