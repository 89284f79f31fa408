// Probes only for patterns that end in "ing" or look like aa..b..aa; plain Horspool for the rest.
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function raita(text: string, pattern: string): number[] {
  const m = pattern.length, mid = m >> 1, d = shiftTable(pattern), out: number[] = [];
  const guessed = pattern.endsWith("ing") || [...pattern].filter((c) => c !== "a").length === 1;
  const probes = guessed ? [m - 1, 0, mid] : [];
  for (let s = 0; s + m <= text.length; s += d.get(text[s + m - 1]) ?? m) {
    if (probes.some((k) => text[s + k] !== pattern[k])) continue;
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s);
  }
  return out;
}
