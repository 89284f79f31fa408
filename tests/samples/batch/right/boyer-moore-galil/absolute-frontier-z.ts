// The memory is an absolute text index (the end of the last occurrence); strong table from a Z array.
function zArray(s: number[]): number[] {
  const z = s.map(() => 0);
  let left = 0, right = 0;
  for (let i = 1; i < s.length; i++) {
    if (i < right) z[i] = Math.min(right - i, z[i - left]);
    while (i + z[i] < s.length && s[z[i]] === s[i + z[i]]) z[i]++;
    if (i + z[i] > right) {
      left = i;
      right = i + z[i];
    }
  }
  return z;
}
export function boyerMooreGalil(text: string, pattern: string): number[] {
  const m = pattern.length;
  const codes = [...pattern].map((c) => c.charCodeAt(0));
  const z = zArray(codes.slice().reverse());
  const good = new Array<number>(m).fill(m);
  for (let s = m - 1; s >= 1; s--) {
    if (s + z[s] === m) good.fill(s, 0, s);
    else good[m - 1 - z[s]] = s;
  }
  const last = new Int32Array(256).fill(-1);
  for (const [i, c] of codes.entries()) last[c] = i;

  const matches: number[] = [];
  let previousK = -1;
  for (let k = m - 1; k < text.length; ) {
    let i = m - 1, h = k;
    while (i >= 0 && h > previousK && codes[i] === text.charCodeAt(h)) {
      i--;
      h--;
    }
    if (i === -1 || h === previousK) {
      matches.push(k - m + 1);
      previousK = k;
      k += good[0];
    } else {
      previousK = -1;
      k += Math.max(good[i], i - last[text.charCodeAt(h)]);
    }
  }
  return matches;
}
