// status: wrong-answer
// en: Each prefix links to itself. The suffix must be proper: strictly shorter.
// fr: Chaque préfixe est relié à lui-même. Le suffixe doit être propre, donc strictement plus court.
export function failureLinks(patterns: string[]): Map<string, string> {
  const prefixes = new Set(patterns.flatMap((pattern) => [...pattern].map((_, i) => pattern.slice(0, i + 1))));
  const links = new Map<string, string>();
  for (const prefix of prefixes) {
    let suffix = prefix;
    while (suffix !== "" && !prefixes.has(suffix)) suffix = suffix.slice(1);
    links.set(prefix, suffix);
  }
  return links;
}
