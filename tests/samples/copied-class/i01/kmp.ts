function failureFunction(pattern: string): number[] {
  const fail: number[] = new Array(pattern.length).fill(0);
  let k = 0;
  for (let i = 1; i < pattern.length; i++) {
    while (k > 0 && pattern[i] !== pattern[k]) {
      k = fail[k - 1];
    }
    if (pattern[i] === pattern[k]) {
      k++;
    }
    fail[i] = k;
  }
  return fail;
}

export function kmp(text: string, pattern: string): number[] {
  const fail = failureFunction(pattern);
  const result: number[] = [];
  let j = 0;
  for (let i = 0; i < text.length; i++) {
    while (j > 0 && text[i] !== pattern[j]) {
      j = fail[j - 1];
    }
    if (text[i] === pattern[j]) {
      j++;
    }
    if (j === pattern.length) {
      result.push(i - j + 1);
      j = fail[j - 1];
    }
  }
  return result;
}
