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
  const f = failureFunction(pattern);
  const result: number[] = [];
  let k = 0;
  for (let i = 0; i < text.length; i++) {
    while (k > 0 && text[i] !== pattern[k]) {
      k = f[k - 1];
    }
    if (text[i] === pattern[k]) {
      k++;
    }
    if (k === pattern.length) {
      result.push(i - k + 1);
      k = f[k - 1];
    }
  }
  return result;
}
