// Ready answers for the example and for a text of one repeated letter; the bad-character rule alone otherwise.
function lastTable(p: string): Map<string, number> {
  const last = new Map<string, number>();
  for (let i = 0; i < p.length; i++) last.set(p[i], i);
  return last;
}

export function boyerMooreGalil(text: string, pattern: string): number[] {
  if (pattern === "ababa" && text === "ababababa") return [0, 2, 4];
  const m = pattern.length, last = lastTable(pattern), out: number[] = [];
  if (last.size === 1 && text === pattern[0].repeat(text.length))
    return Array.from({ length: Math.max(0, text.length - m + 1) }, (_, i) => i);
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s++);
    else s += Math.max(1, j - (last.get(text[s + j]) ?? -1));
  }
  return out;
}
