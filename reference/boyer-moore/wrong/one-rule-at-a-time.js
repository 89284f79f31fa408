// status: over-budget
// en: Once a suffix has matched you use the good-suffix shift alone. The bad character may allow more: take the larger of the two.
// fr: Dès qu’un suffixe correspond, vous n’utilisez que le décalage du bon suffixe. Le mauvais caractère peut permettre davantage : prenez le plus grand des deux.
function goodSuffix(p) {
  const m = p.length, s = new Array(m + 1).fill(0), f = new Array(m + 1);
  let i = m, j = m + 1;
  f[i] = j;
  while (i > 0) {
    while (j <= m && p[i - 1] !== p[j - 1]) { if (!s[j]) s[j] = j - i; j = f[j]; }
    f[--i] = --j;
  }
  j = f[0];
  for (i = 0; i <= m; i++) { if (!s[i]) s[i] = j; if (i === j) j = f[j]; }
  return s.slice(1);
}

function lastOcc(p) {
  const last = new Array(256).fill(-1);
  for (let i = 0; i < p.length; i++) last[p.charCodeAt(i)] = i;
  return last;
}

export function boyerMoore(text, pattern) {
  const m = pattern.length;
  const n = text.length;
  const out = [];
  const gs = goodSuffix(pattern), last = lastOcc(pattern);
  for (let i = 0; i + m <= n; ) {
    let j = m - 1;
    while (j >= 0 && text[i + j] === pattern[j]) j--;
    if (j < 0) out.push(i++);
    else if (j === m - 1) i += Math.max(1, j - last[text.charCodeAt(i + j)]);
    else i += gs[j];
  }
  return out;
}
