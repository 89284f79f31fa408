export function horspool(text: string, pattern: string): number[] {
  let result: number[] = [];
  let table = new Map();
  for (let i = 0; i < pattern.length - 1; i++) {
    table.set(pattern[i], pattern.length - 1 - i);
  }
  let i = 0;
  while (i < text.length - pattern.length) {
    let ok = true;
    for (let j = pattern.length - 1; j >= 0; j--) {
      if (text[i + j] != pattern[j]) {
        ok = false;
        break;
      }
    }
    if (ok) {
      result.push(i);
    }
    let last = text[i + pattern.length - 1];
    if (table.has(last)) {
      i += table.get(last);
    } else {
      i += pattern.length;
    }
  }
  return result;
}
