import { defineMessages } from "../base/language.ts";

export const sandboxMessages = defineMessages({
  en: {
    compilerStopped: "The compiler had to be stopped.",
  },
  fr: {
    compilerStopped: "Il a fallu arrêter le compilateur.",
  },
});
