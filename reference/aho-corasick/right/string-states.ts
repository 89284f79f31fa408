function failureLinks(patterns: string[]): Map<string, string> {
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

export function ahoCorasick(text: string, patterns: string[]): [number, number][] {
  const links = failureLinks(patterns);
  const indexOf = new Map(patterns.map((p, k) => [p, k]));
  const outputs = new Map<string, number[]>([["", []]]);
  for (const [state, link] of links) outputs.set(state, [...(indexOf.has(state) ? [indexOf.get(state)!] : []), ...outputs.get(link)!]);
  const next = (state: string, c: string): string => (links.has(state + c) ? state + c : state === "" ? "" : next(links.get(state)!, c));
  let state = "";
  return [...text].flatMap((c, i) => {
    state = next(state, c);
    return outputs.get(state)!.map((k): [number, number] => [k, i + 1 - patterns[k].length]);
  });
}
