import { defineMessages } from "../base/language.ts";
import { limits } from "./limits.ts";

/** Why a file was not compiled, by the limit at which the compiler was stopped. */
export const compilerStopped = defineMessages({
  en: {
    part: `it takes the compiler more than ${limits.compileSeconds} seconds.`,
    whole: "the time allowed for compiling this submission was used up.",
    memory: "it takes the compiler too much memory.",
  },
  fr: {
    part: `sa compilation prend plus de ${limits.compileSeconds} secondes.`,
    whole: "le temps accordé à la compilation de ce rendu était écoulé.",
    memory: "sa compilation demande trop de mémoire.",
  },
});
