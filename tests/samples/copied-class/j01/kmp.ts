function failureFunction(pattern: string): number[] {
  const f: number[] = new Array(pattern.length).fill(0);
  let k = 0;
  for (let i = 1; i < pattern.length; i++) {
    while (k > 0 && pattern[i] !== pattern[k]) {
      k = f[k - 1];
    }
    if (pattern[i] === pattern[k]) {
      k++;
    }
    f[i] = k;
  }
  return f;
}

export function kmp(text: string, pattern: string): number[] {
  const n = text.length;
  const m = pattern.length;
  const f = failureFunction(pattern);
  const result: number[] = [];
  let j = 0;
  for (let i = 0; i < n; i++) {
    while (j > 0 && text[i] !== pattern[j]) {
      j = f[j - 1];
    }
    if (text[i] === pattern[j]) {
      j++;
    }
    if (j === m) {
      result.push(i - m + 1);
      j = f[j - 1];
    }
  }
  return result;
}
