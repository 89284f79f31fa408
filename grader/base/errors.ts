import type { Language, Localized } from "./language.ts";

/** Wrong usage or unreadable input (exit code 2). The message names the cause and is shown as it is. */
export class UsageError extends Error {
  readonly #sentence: string | Localized;

  /** Code that does not know the reader's language gives the sentence in each. */
  constructor(sentence: string | Localized, options?: ErrorOptions) {
    super(typeof sentence === "string" ? sentence : sentence.en, options);
    this.#sentence = sentence;
  }

  messageIn(language: Language): string {
    return typeof this.#sentence === "string" ? this.#sentence : this.#sentence[language];
  }
}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
