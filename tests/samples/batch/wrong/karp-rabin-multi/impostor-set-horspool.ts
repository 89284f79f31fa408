// Set Horspool: skips by the window's last letter, and looks the window's slice up in a Map; no hash of its own.
export function karpRabinMulti(text: string, patterns: string[], modulus: number): [number, number][] {
  const m = patterns[0].length, index = new Map(patterns.map((p, k) => [p, k] as [string, number]));
  const jump: Record<string, number> = {};
  for (let j = 0; j < m - 1; j++) for (const p of patterns) jump[p[j]] = m - 1 - j;
  const found: [number, number][] = [];
  for (let rest = text; rest.length >= m; rest = rest.slice(jump[rest[m - 1]] ?? m)) {
    const k = index.get(rest.slice(0, m));
    if (k !== undefined) found.push([k, text.length - rest.length]);
  }
  return found;
}
