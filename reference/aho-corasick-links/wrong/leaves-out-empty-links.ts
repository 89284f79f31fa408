// status: wrong-answer
// en: Prefixes that link to the empty string are left out. They need an entry too.
// fr: Les préfixes reliés au mot vide sont omis. Ils doivent eux aussi avoir une entrée.
export function failureLinks(patterns: string[]): Map<string, string> {
  const prefixes = new Set(patterns.flatMap((pattern) => [...pattern].map((_, i) => pattern.slice(0, i + 1))));
  const links = new Map<string, string>();
  for (const prefix of prefixes) {
    let suffix = prefix.slice(1);
    while (suffix !== "" && !prefixes.has(suffix)) suffix = suffix.slice(1);
    if (suffix !== "") links.set(prefix, suffix);
  }
  return links;
}
