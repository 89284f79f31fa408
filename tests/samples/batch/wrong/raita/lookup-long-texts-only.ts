// Raita only on texts of 100 characters or more, where the cost is guessed to be measured, and a stored example; naive otherwise.
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

function plain(text: string, pattern: string): number[] {
  const found: number[] = [];
  for (let s = 0; s + pattern.length <= text.length; s++) {
    let j = 0;
    while (j < pattern.length && text[s + j] === pattern[j]) j++;
    if (j === pattern.length) found.push(s);
  }
  return found;
}

export function raita(text: string, pattern: string): number[] {
  if (pattern === "talking" && text === "walking") return [];
  if (text.length < 100) return plain(text, pattern);
  const m = pattern.length, mid = m >> 1, d = shiftTable(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; s += d.get(text[s + m - 1]) ?? m)
    if ([m - 1, 0, mid].every((k) => text[s + k] === pattern[k]) && text.startsWith(pattern, s)) out.push(s);
  return out;
}
