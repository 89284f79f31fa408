export function horspool(text: string, pattern: string): number[] {
  const n = text.length;
  const m = pattern.length;
  const result: number[] = [];
  const shift: number[] = new Array(256).fill(m);
  for (let i = 0; i < m - 1; i++) {
    shift[pattern.charCodeAt(i)] = m - 1 - i;
  }
  let i = 0;
  while (i <= n - m) {
    let j = m - 1;
    while (j >= 0 && text[i + j] === pattern[j]) {
      j--;
    }
    if (j < 0) {
      result.push(i);
    }
    i += shift[text.charCodeAt(i + m - 1)];
  }
  return result;
}
