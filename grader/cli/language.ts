// The language of this command: --lang, else the course's once it is loaded, else the system's.
import { parseArgs } from "node:util";
import { type Language, languages } from "../base/language.ts";
import { frenchCommander, frenchHelp } from "./messages.ts";

function systemLanguage(): Language {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const locale =
    LC_ALL ||
    LC_MESSAGES ||
    LANG ||
    (process.platform === "linux" ? "" : Intl.DateTimeFormat().resolvedOptions().locale);
  return locale.startsWith("fr") ? "fr" : "en";
}

// Help is worded before Commander has read the options.
const { lang } = parseArgs({ options: { lang: { type: "string" } }, strict: false }).values;
let current: Language = languages.find((language) => language === lang) ?? systemLanguage();

/** From here on, errors too are in this language, if one is given. */
export function settleLanguage(language: Language | undefined): Language {
  current = language ?? current;
  return current;
}

export function commandLanguage(): Language {
  return current;
}

export function help(english: keyof typeof frenchHelp): string {
  return current === "fr" ? frenchHelp[english] : english;
}

export function translateCommander(text: string): string {
  if (current !== "fr") return text;
  return frenchCommander.reduce((partly, [english, french]) => partly.replace(english, french), text);
}
