// status: wrong-answer
// en: A link is looked for one step back only. When the parent’s link cannot be extended, its own link must be tried, and so on.
// fr: Un lien n’est cherché qu’un cran en arrière. Si le lien du parent ne se prolonge pas, il faut essayer le lien de celui-ci, et ainsi de suite.
export function failureLinks(patterns: string[]): Map<string, string> {
  const links = new Map<string, string>();
  for (let length = 1; patterns.some((p) => p.length >= length); length++) {
    for (const p of patterns.filter((p) => p.length >= length)) {
      const c = p[length - 1];
      let link = links.get(p.slice(0, length - 1)) ?? "";
      links.set(p.slice(0, length), length > 1 && links.has(link + c) ? link + c : "");
    }
  }
  return links;
}
