// Keeps only a set of hashes: on a hit, the window is compared with every pattern, whatever that pattern's hash.
export function karpRabinMulti(text: string, patterns: string[], modulus: number): [number, number][] {
  const m = patterns[0].length, found: [number, number][] = [];
  const hashes = new Set(patterns.map((p) => [...p].reduce((h, c) => (h * 256 + c.charCodeAt(0)) % modulus, 0)));
  let power = 1, h = 0;
  for (let j = 1; j < m; j++) power = (power * 256) % modulus;
  for (let i = 0; i < text.length; i++) {
    if (i >= m) h = (h + modulus - ((text.charCodeAt(i - m) * power) % modulus)) % modulus;
    h = (h * 256 + text.charCodeAt(i)) % modulus;
    if (i < m - 1 || !hashes.has(h)) continue;
    patterns.forEach((p, k) => {
      if (text.startsWith(p, i - m + 1)) found.push([k, i - m + 1]);
    });
  }
  return found;
}
