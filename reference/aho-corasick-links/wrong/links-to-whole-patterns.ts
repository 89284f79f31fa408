// status: wrong-answer
// en: Links lead to whole patterns only. Any prefix of a pattern will do.
// fr: Les liens ne mènent qu’à des motifs entiers. N’importe quel préfixe d’un motif convient.
export function failureLinks(patterns: string[]): Map<string, string> {
  const prefixes = new Set(patterns.flatMap((pattern) => [...pattern].map((_, i) => pattern.slice(0, i + 1))));
  const links = new Map<string, string>();
  for (const prefix of prefixes) {
    let suffix = prefix.slice(1);
    while (suffix !== "" && !patterns.includes(suffix)) suffix = suffix.slice(1);
    links.set(prefix, suffix);
  }
  return links;
}
