/** Lower-case words without accents, apostrophes or punctuation: `N° d’étudiant` gives `n detudiant`. */
export function fold(text: string): string {
  // Most cells are plain words already.
  if (/^[a-z\d]*$/i.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'’`]/gu, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** Empty, or a stand-in for nothing such as `-` or `N/A`. */
export function isBlank(text: string): boolean {
  return /^(|n a)$/.test(fold(text)) || text === "NA";
}

/** `12.5`, `12,5` or `1 000,00`. The last mark is the decimal one. */
export function parseNumber(text: string): number | undefined {
  const compact = text.trim().replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, "");
  if (!/^(\d+|\d*[.,]\d+|\d{1,3}(,\d{3})+\.\d+|\d{1,3}(\.\d{3})+,\d+)$/.test(compact)) return undefined;
  return Number(compact.replace(/[.,](?=.*[.,])/g, "").replace(",", "."));
}

/** The first few, for a sentence that must stay short in a class of 1,000. */
export function abridge(items: string[]): string {
  const shown = 12;
  return items.slice(0, shown).join("; ") + (items.length > shown ? `; … (+${items.length - shown})` : "");
}
