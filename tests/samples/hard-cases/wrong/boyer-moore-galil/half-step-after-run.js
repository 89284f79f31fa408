// Chains occurrences by the period, but when the chain breaks it moves by 1 instead of by Boyer-Moore's shift.
function suffixShifts(x) {
  const m = x.length, gs = new Int32Array(m);
  for (let s = 1; s <= m; s++) {
    let k = m - 1;
    while (k >= s && x[k - s] === x[k]) k--;
    if (k >= s) gs[k] ||= s;
    else for (; k >= 0; k--) gs[k] ||= s;
  }
  return gs;
}
export function boyerMooreGalil(text, pattern) {
  const m = pattern.length, gs = suffixShifts(pattern), p = gs[0], tail = pattern.slice(m - p), out = [];
  const last = new Map([...pattern].map((c, k) => [c, k]));
  for (let i = 0; i + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[i + j] === pattern[j]) j--;
    if (j >= 0) { i += Math.max(gs[j], j - (last.get(text[i + j]) ?? -1)); continue; }
    do { out.push(i); i += p; } while (text.slice(i + m - p, i + m) === tail);
    i++;
  }
  return out;
}
