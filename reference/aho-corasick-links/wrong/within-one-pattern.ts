// status: wrong-answer
// en: A prefix only links to prefixes of its own pattern. Its suffix may begin any of the patterns.
// fr: Un préfixe n’est relié qu’aux préfixes de son propre motif. Son suffixe peut commencer n’importe lequel des motifs.
export function failureLinks(patterns: string[]): Map<string, string> {
  const prefixes = new Set(patterns.flatMap((pattern) => [...pattern].map((_, i) => pattern.slice(0, i + 1))));
  const links = new Map<string, string>();
  for (const prefix of prefixes) {
    let suffix = prefix.slice(1);
    while (suffix !== "" && !prefix.startsWith(suffix)) suffix = suffix.slice(1);
    links.set(prefix, suffix);
  }
  return links;
}
