// The state is the matched prefix itself, grown with +=, and a Map sends each prefix to its border.
export function kmp(text: string, pattern: string): number[] {
  const borderOf = new Map<string, string>();
  borderOf.set(pattern[0], "");
  let b = "";
  for (let i = 1; i < pattern.length; i++) {
    while (b !== "" && pattern[b.length] !== pattern[i]) b = borderOf.get(b)!;
    if (pattern[b.length] === pattern[i]) b += pattern[i];
    borderOf.set(pattern.slice(0, i + 1), b);
  }

  const result: number[] = [];
  let matched = "";
  for (let i = 0; i < text.length; i++) {
    const c = text[i];
    while (matched.length > 0 && pattern[matched.length] !== c) matched = borderOf.get(matched)!;
    if (pattern[matched.length] === c) matched += pattern[matched.length];
    if (matched.length === pattern.length) {
      result.push(i + 1 - matched.length);
      matched = borderOf.get(matched)!;
    }
  }
  return result;
}
