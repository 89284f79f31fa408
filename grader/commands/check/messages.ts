import { defineMessages } from "../../base/language.ts";

export const watchMessages = defineMessages({
  en: {
    checkedAgain: (ids: string): string => `Checked again: ${ids}`,
    waiting: (time: string): string => `${time} · Save a file to check again. Ctrl-C stops.`,
  },
  fr: {
    checkedAgain: (ids) => `Revérifié : ${ids}`,
    waiting: (time) => `${time} · Enregistrez un fichier pour revérifier. Ctrl-C pour arrêter.`,
  },
});
