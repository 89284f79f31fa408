// The bad-character rule, but an absent character counts as index 0, so its shift is one short.
export function boyerMooreSimple(text, pattern) {
  const m = pattern.length, last = {}, out = [];
  for (let i = 0; i < m; i++) last[pattern[i]] = i;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) out.push(s++);
    else s += Math.max(1, j - (last[text[s + j]] || 0));
  }
  return out;
}
