export const languages = ["en", "fr"] as const;
export type Language = (typeof languages)[number];

/** One sentence in every language. */
export type Localized = Record<Language, string>;

/** A catalogue of messages. The type checker refuses a French side whose keys or parameters differ. */
export function defineMessages<Messages>(catalogue: {
  en: Messages;
  fr: NoInfer<Messages>;
}): Record<Language, Messages> {
  return catalogue;
}
