// The Z algorithm on pattern and text joined into one string.
export function naiveSearch(text: string, pattern: string): number[] {
  const all = [pattern, text].join("");
  const m = pattern.length;
  const z = [0];
  let left = 0, right = 0;
  for (let i = 1; i < all.length; i++) {
    let k = i < right ? Math.min(right - i, z[i - left]) : 0;
    if (i + k >= right) {
      while (i + k < all.length && all.charAt(k) === all.charAt(i + k)) k++;
      [left, right] = [i, i + k];
    }
    z.push(k);
  }
  return z.slice(m).flatMap((k, i) => (k >= m ? [i] : []));
}
