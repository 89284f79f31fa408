export function failureLinks(patterns: string[]): Map<string, string> {
  const links = new Map<string, string>();
  for (let length = 1; patterns.some((p) => p.length >= length); length++) {
    for (const p of patterns.filter((p) => p.length >= length)) {
      const c = p[length - 1];
      let link = links.get(p.slice(0, length - 1)) ?? "";
      while (link !== "" && !links.has(link + c)) link = links.get(link)!;
      links.set(p.slice(0, length), length > 1 && links.has(link + c) ? link + c : "");
    }
  }
  return links;
}
