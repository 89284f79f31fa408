export function horspool(text: string, pattern: string): number[] {
  const n = text.length;
  const m = pattern.length;
  const d: number[] = new Array(256).fill(m);
  for (let i = 0; i < m - 1; i++) {
    d[pattern.charCodeAt(i)] = m - 1 - i;
  }
  const result: number[] = [];
  let pos = 0;
  while (pos <= n - m) {
    let j = m - 1;
    while (j >= 0 && text[pos + j] === pattern[j]) {
      j--;
    }
    if (j < 0) {
      result.push(pos);
    }
    pos += d[text.charCodeAt(pos + m - 1)];
  }
  return result;
}
