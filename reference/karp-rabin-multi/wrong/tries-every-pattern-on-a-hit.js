// status: over-budget
// en: When a window’s hash is that of some pattern, you compare it with all of them. The hash should lead to the patterns that have it.
// fr: Quand l’empreinte d’une fenêtre est celle d’un motif, vous la comparez à tous. L’empreinte doit mener aux seuls motifs qui la partagent.
const slide = (h, a, b, w, q) => ((h + q - (a * w) % q) * 256 + b) % q;

function weight(m, q) {
  let w = 1;
  for (let i = 1; i < m; i++) w = (w * 256) % q;
  return w;
}

function hashOf(s, q, from = 0, len = s.length) {
  let h = 0;
  for (let i = from; i < from + len; i++) h = (h * 256 + s.charCodeAt(i)) % q;
  return h;
}

const same = (t, p, at) => {
  for (let j = 0; j < p.length; j++) if (t[at + j] !== p[j]) return false;
  return true;
};

export function karpRabinMulti(text, patterns, modulus) {
  const n = text.length;
  const out = [];
  const m = patterns[0].length, w = weight(m, modulus), hashes = new Set(patterns.map(p => hashOf(p, modulus)));
  if (n < m) return out;
  for (let i = 0, h = hashOf(text, modulus, 0, m); i + m <= n; i++) {
    if (hashes.has(h)) patterns.forEach((p, k) => { if (same(text, p, i)) out.push([k, i]); });
    if (i + m < n) h = slide(h, text.charCodeAt(i), text.charCodeAt(i + m), w, modulus);
  }
  return out;
}
