// The last-occurrence table is a sparse array filled on demand by a backward scan of the pattern.
function memoLast(pattern) {
  const memo = [];
  return (code) => {
    if (memo[code] === undefined) {
      let k = pattern.length - 1;
      while (k >= 0 && pattern.charCodeAt(k) !== code) k--;
      memo[code] = k;
    }
    return memo[code];
  };
}
function boyerMooreSimple(text, pattern) {
  const last = memoLast(pattern), out = [];
  for (let s = 0, j; s + pattern.length <= text.length; ) {
    for (j = pattern.length - 1; j >= 0 && text.charCodeAt(s + j) === pattern.charCodeAt(j); j--);
    if (j < 0) out[out.length] = s++;
    else s = Math.max(s + 1, s + j - last(text.charCodeAt(s + j)));
  }
  return out;
}
export { boyerMooreSimple };
