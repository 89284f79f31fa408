// One flat loop with a switch on the character, a slide() closure, and good-suffix entries computed on first use.
const memoize = (f) => {
  const cache = [];
  return (k) => (cache[k] ??= f(k));
};

function turboBoyerMoore(text, pattern) {
  const m = pattern.length;
  const goodSuffix = memoize((j) => {
    const suffix = pattern.slice(j + 1);
    for (let s = 1; s <= j; s++) {
      if (pattern[j - s] !== pattern[j] && pattern.startsWith(suffix, j + 1 - s)) return s;
    }
    let s = j + 1;
    while (!pattern.endsWith(pattern.slice(0, m - s))) s++;
    return s;
  });
  const distance = Object.create(null);
  for (let back = 1; back < m; back++) distance[pattern.at(-1 - back)] ??= back;

  const starts = [];
  let origin = 0, j = m - 1, jumpAt = -1, u = 0;
  function slide(by, remembered) {
    origin += by;
    u = Math.min(remembered, m - by);
    jumpAt = u > 0 ? m - 1 - by : -1;
    j = m - 1;
  }
  while (origin + m <= text.length) {
    if (j < 0) {
      starts.push(origin);
      slide(goodSuffix(0), m);
    } else if (j === jumpAt) {
      j -= u;
    } else {
      const c = text[origin + j];
      switch (c) {
        case pattern[j]:
          j--;
          break;
        default: {
          const v = m - 1 - j;
          const other = Math.max((distance[c] ?? m) - v, u - v);
          if (goodSuffix(j) < other) slide(other, 0);
          else slide(goodSuffix(j), v);
        }
      }
    }
  }
  return starts;
}
export { turboBoyerMoore };
