import { defineMessages, type Localized } from "../../grader/language.ts";

const messages = defineMessages({
  en: {
    takenByName: (path: string, expected: string): string => `${path} was taken for ${expected}.`,
    takenByFunction: (path: string, name: string, expected: string): string =>
      `${path} was taken for ${expected}, because it declares ${name}.`,
  },
  fr: {
    takenByName: (path, expected) => `${path} a été retenu à la place de ${expected}.`,
    takenByFunction: (path, name, expected) =>
      `${path} a été retenu à la place de ${expected}, car il déclare ${name}.`,
  },
});

export function say(pick: (catalogue: typeof messages.en) => string): Localized {
  return { en: pick(messages.en), fr: pick(messages.fr) };
}
