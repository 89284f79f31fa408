import type { Language, Localized } from "../base/language.ts";

/** A plain string serves for every language. */
export type Text = string | Localized;

export function inLanguage(text: Text, language: Language): string {
  return typeof text === "string" ? text : text[language];
}
