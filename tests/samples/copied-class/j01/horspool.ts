function shiftTable(pattern: string): number[] {
  const m = pattern.length;
  const table: number[] = new Array(256).fill(m);
  for (let j = 0; j < m - 1; j++) {
    table[pattern.charCodeAt(j)] = m - 1 - j;
  }
  return table;
}

export function horspool(text: string, pattern: string): number[] {
  const n = text.length;
  const m = pattern.length;
  const table = shiftTable(pattern);
  const result: number[] = [];
  let i = m - 1;
  while (i < n) {
    let k = 0;
    while (k < m && pattern[m - 1 - k] === text[i - k]) {
      k++;
    }
    if (k === m) {
      result.push(i - m + 1);
    }
    i += table[text.charCodeAt(i)];
  }
  return result;
}
