// Python style: a dictionary from hash to pattern indices, and one slice for each window that hits.
export function karpRabinMulti(text, patterns, modulus) {
  const m = patterns[0].length;
  function hash(s) {
    let h = 0;
    for (const c of s) h = (h * 256 + c.charCodeAt(0)) % modulus;
    return h;
  }
  const table = {};
  for (const [k, p] of patterns.entries()) (table[hash(p)] ||= []).push(k);
  const power = hash("\x01" + "\x00".repeat(m - 1));
  const result = [];
  let h = hash(text.slice(0, m));
  for (let i = 0; i + m <= text.length; i++) {
    if (h in table) {
      const piece = text.slice(i, i + m);
      for (const k of table[h]) if (patterns[k] === piece) result.push([k, i]);
    }
    if (i + m < text.length) {
      h = ((h - text.charCodeAt(i) * power) * 256 + text.charCodeAt(i + m)) % modulus;
      if (h < 0) h += modulus;
    }
  }
  return result;
}
