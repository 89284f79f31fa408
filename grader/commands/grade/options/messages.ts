import { defineMessages, localizer } from "../../../base/language.ts";

export const optionMessages = defineMessages({
  en: {
    unreadable: (path: string, problem: string) =>
      `${path} is not a file of options that this Motif can read (${problem}). Mend it, or delete it and give the options again.`,
    gone: (flag: string, path: string) =>
      `The last run took --${flag} from ${path}, which is gone. Put it back, name another with --${flag}, or use --forget ${flag}.`,
    notRemembered: (name: string, names: string) => `--forget: "${name}" is none of ${names}, or all.`,
    repeated: (path: string) => `Options repeated from ${path} (--forget clears one):`,
    changed: "Options changed:",
    replaced: (option: string, old: string) => `${option} (was ${old})`,
    forgotten: (option: string) => `${option} is forgotten`,
  },
  fr: {
    unreadable: (path, problem) =>
      `${path} n’est pas un fichier d’options lisible par cette version de Motif (${problem}). Corrigez-le, ou supprimez-le et redonnez les options.`,
    gone: (flag, path) =>
      `La dernière exécution a lu --${flag} dans ${path}, qui a disparu. Remettez-le, indiquez-en un autre avec --${flag}, ou utilisez --forget ${flag}.`,
    notRemembered: (name, names) => `--forget\u00a0: «\u00a0${name}\u00a0» n’est pas parmi ${names}, ou all.`,
    repeated: (path) => `Options reprises de ${path} (--forget en efface une)\u00a0:`,
    changed: "Options modifiées\u00a0:",
    replaced: (option, old) => `${option} (auparavant ${old})`,
    forgotten: (option) => `${option} est oubliée`,
  },
});

export const localized = localizer(optionMessages);
