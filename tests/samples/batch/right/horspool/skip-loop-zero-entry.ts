// Speed tuning: the last character's entry is zeroed, so a skip loop runs on lookups with no comparison.
export function horspool(text: string, pattern: string): number[] {
  const n = text.length, top = pattern.length - 1;
  const skip = new Int32Array(256).fill(top + 1);
  for (let i = 0; i < top; i++) skip[pattern.charCodeAt(i)] = top - i;
  const lastCode = pattern.charCodeAt(top);
  const afterLast = skip[lastCode];
  skip[lastCode] = 0;

  const found: number[] = [];
  let e = top;
  while (e < n) {
    const k = skip[text.charCodeAt(e)];
    if (k !== 0) {
      e += k;
      continue;
    }
    let q = 0;
    while (q < top && (text.charCodeAt(e - top + q) ^ pattern.charCodeAt(q)) === 0) q++;
    if (q === top) found.push(e - top);
    e += afterLast;
  }
  return found;
}
