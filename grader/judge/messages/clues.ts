// Hints drawn from what the failing inputs have in common (../clues.ts). Each states the fact, then only asks.
import { defineMessages } from "../../base/language.ts";

export const clueMessages = defineMessages({
  en: {
    nul: (): string =>
      "It fails only on inputs that contain the character of code 0. Is that code taken for false, or for an end marker?",
    "code-255": (): string =>
      "It fails only on inputs that contain ÿ, whose code is 255. Does your table have room for all 256 codes?",
    "above-127": (): string =>
      "It fails only on inputs that contain a character above code 127, such as é. Does your code allow for codes up to 255, one to a character?",
    blank: (): string =>
      "It fails only on inputs that contain a space or a line break. They are characters like any other.",
    digit: (): string =>
      "It fails only on inputs that contain a digit. Is it taken for a number somewhere, as a key or by == for instance?",
    empty: (param: string): string => `It fails only when ${param} is empty.`,
    single: (param: string): string => `It fails only when ${param} has length 1.`,
    zero: (param: string): string => `It fails only when ${param} is 0.`,
  },
  fr: {
    nul: () =>
      "L’erreur n’apparaît que si l’entrée contient le caractère de code 0. Ce code est-il pris pour faux, ou pour une marque de fin\u00a0?",
    "code-255": () =>
      "L’erreur n’apparaît que si l’entrée contient ÿ, de code 255. Votre table a-t-elle une case pour chacun des 256 codes\u00a0?",
    "above-127": () =>
      "L’erreur n’apparaît que si l’entrée contient un caractère de code supérieur à 127, comme é. Avez-vous prévu les codes jusqu’à 255, un par caractère\u00a0?",
    blank: () =>
      "L’erreur n’apparaît que si l’entrée contient une espace ou un saut de ligne. Ce sont des caractères comme les autres.",
    digit: () =>
      "L’erreur n’apparaît que si l’entrée contient un chiffre. Est-il pris quelque part pour un nombre, comme clé ou par == par exemple\u00a0?",
    empty: (param) => `L’erreur n’apparaît que si ${param} est vide.`,
    single: (param) => `L’erreur n’apparaît que si ${param} est de longueur 1.`,
    zero: (param) => `L’erreur n’apparaît que si ${param} vaut 0.`,
  },
});
