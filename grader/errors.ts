/** Wrong usage or unreadable input (exit code 2). The message names the cause and is shown as it is. */
export class UsageError extends Error {}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
