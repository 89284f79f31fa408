// Two phases: the pass files each suspect position under its hash; each pattern then checks its own suspects.
export function karpRabinMulti(text, patterns, modulus) {
  const toCodes = (s) => s.split("").map((c) => c.charCodeAt(0));
  const horner = (codes) => codes.reduce((h, c) => (h * 256 + c) % modulus, 0);
  const t = toCodes(text), ps = patterns.map(toCodes), m = ps[0].length;
  const hashes = ps.map(horner);
  const suspects = new Map(hashes.map((h) => [h, []]));
  const weight = ps[0].reduce((w) => (w * 256) % modulus, 1);
  let h = 0;
  t.forEach((c, end) => {
    const leaving = end >= m ? t[end - m] : 0;
    h = (h * 256 + c + leaving * (modulus - weight)) % modulus;
    if (end >= m - 1) suspects.get(h)?.push(end - m + 1);
  });
  return ps.flatMap((p, k) =>
    suspects.get(hashes[k]).filter((i) => !p.some((c, j) => c !== t[i + j])).map((i) => [k, i]));
}
