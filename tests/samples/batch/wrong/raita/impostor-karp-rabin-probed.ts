// Karp-Rabin with prefix hashes over every window; the three probes only come after a hash hit.
const Q = 1000003;
const prefixHashes = (s: string) => [...s].reduce((h, c, i) => (h.push((h[i] * 256 + c.charCodeAt(0)) % Q), h), [0]);
export function raita(text: string, pattern: string): number[] {
  const m = pattern.length, H = prefixHashes(text), want = prefixHashes(pattern)[m];
  const power = [...pattern].reduce((x) => (x * 256) % Q, 1);
  return [...Array(Math.max(0, text.length - m + 1)).keys()]
    .filter((s) => (H[s + m] - ((H[s] * power) % Q) + Q) % Q === want)
    .filter((s) => [m - 1, 0, m >> 1].every((j) => text[s + j] === pattern[j]) && text.startsWith(pattern, s));
}
