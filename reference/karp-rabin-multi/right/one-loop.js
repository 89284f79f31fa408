exports.karpRabinMulti = function (text, patterns, q) {
  const m = patterns[0].length, hash = (s) => s.split("").reduce((h, c) => (h * 256 + c.charCodeAt(0)) % q, 0);
  const table = new Map(patterns.map((p) => [hash(p), []]));
  patterns.forEach((p, k) => table.get(hash(p)).push(k));
  let power = 1, h = 0;
  for (let i = 0; i < m; i++) power = (power * 256) % q;
  const out = [];
  for (let i = 0; i < text.length; i++) {
    h = (((h * 256 + text.charCodeAt(i) - (i >= m ? text.charCodeAt(i - m) * power : 0)) % q) + q) % q;
    if (i < m - 1 || !table.has(h)) continue;
    for (const k of table.get(h)) if (text.substring(i - m + 1, i + 1) == patterns[k]) out.unshift([k, i - m + 1]);
  }
  return out;
};
