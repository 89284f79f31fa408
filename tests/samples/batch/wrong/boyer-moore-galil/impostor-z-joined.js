// The Z-function of the pattern and the text joined into one array.
export function boyerMooreGalil(text, pattern) {
  const S = [...pattern, null, ...text], m = pattern.length;
  const z = S.map(() => 0), out = [];
  for (let i = 1, l = 0, r = 0; i < S.length; i++) {
    let k = i < r ? Math.min(r - i, z[i - l]) : 0;
    while (i + k < S.length && S[k] === S[i + k]) k++;
    z[i] = k;
    if (i + k > r) [l, r] = [i, i + k];
    if (k === m) out.push(i - m - 1);
  }
  return out;
}
