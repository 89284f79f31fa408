// The bad-character (distance) table with a labelled continue; the same table moves on after an occurrence.
export function boyerMooreSimple(text: string, pattern: string): number[] {
  const m = pattern.length;
  const dist = new Int16Array(256).fill(m);
  for (let i = 1; i < m; i++) dist[pattern.charCodeAt(i - 1)] = m - i;
  const out: number[] = [];
  let tail = m - 1;
  windows: while (tail < text.length) {
    for (let back = 0; back < m; back++) {
      const code = text.charCodeAt(tail - back);
      if (code === pattern.charCodeAt(m - 1 - back)) continue;
      tail = Math.max(tail + 1, tail - back + dist[code]);
      continue windows;
    }
    out.push(tail - m + 1);
    tail += dist[text.charCodeAt(tail)];
  }
  return out;
}
