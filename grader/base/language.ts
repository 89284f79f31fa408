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

/** For code that does not know the reader's language: gives a function that says one of the messages in each. */
export function localizer<Messages>(
  catalogue: Record<Language, Messages>,
): (pick: (messages: Messages) => string) => Localized {
  return (pick) => ({ en: pick(catalogue.en), fr: pick(catalogue.fr) });
}

/** `label: text`, with the space that French puts before a colon. */
export function labelled(label: string, text: string, language: Language): string {
  return `${label}${language === "fr" ? " " : ""}: ${text}`;
}
