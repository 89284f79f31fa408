// Options as a teacher would type them.
import type { Language } from "../../../base/language.ts";
import { type FolderOptions, flagOf, type OptionName, optionNames } from "../store/options-file.ts";
import { optionMessages } from "./messages.ts";
import { hasChanged, type Recalled } from "./recall.ts";

function valuesOf(value: FolderOptions[OptionName]): string[] {
  const plain = Array.isArray(value) ? value.join(",") : value;
  const texts = typeof plain === "object" ? Object.entries(plain).map((pair) => pair.join("=")) : [String(plain)];
  return texts.map((text) => (/^[\p{L}\p{N}_.,:=/\\-]+$/u.test(text) ? text : `"${text}"`));
}

export function asTyped(options: FolderOptions, names: OptionName[]): string[] {
  return names.flatMap((name) => {
    const [flag, value] = [`--${flagOf(name)}`, options[name]];
    if (value === undefined || value === false) return [];
    return value === true ? flag : valuesOf(value).map((text) => `${flag} ${text}`);
  });
}

/** Those that had another value, or are forgotten. */
export function describeChangedOptions(recalled: Recalled, language: Language): string[] {
  const { options, before } = recalled;
  const messages = optionMessages[language];
  return optionNames
    .filter((name) => before[name] && hasChanged(name, recalled))
    .map((name) =>
      options[name] === undefined
        ? messages.forgotten(asTyped(before, [name]).join(" "))
        : messages.replaced(asTyped(options, [name]).join(" "), valuesOf(before[name]).join(" ")),
    );
}
