function badCharacterTable(P: string): number[] {
  const m = P.length;
  const d = Array(256).fill(m);
  for (let j = 0; j <= m - 2; j++) {
    d[P.charCodeAt(j)] = m - 1 - j;
  }
  return d;
}

export function horspool(text: string, pattern: string): number[] {
  const n = text.length;
  const m = pattern.length;
  const d = badCharacterTable(pattern);
  const shifts: number[] = [];

  let i = m - 1;
  while (i <= n - 1) {
    let k = 0;
    while (k <= m - 1 && pattern[m - 1 - k] === text[i - k]) {
      k = k + 1;
    }
    if (k === m) shifts.push(i - m + 1);
    i = i + d[text.charCodeAt(i)];
  }

  return shifts;
}
