function failure(pattern: string) {
  let table = [0];
  let i = 1;
  let j = 0;
  while (i < pattern.length) {
    if (pattern[i] == pattern[j]) {
      j++;
      table[i] = j;
      i++;
    } else {
      if (j > 0) {
        j = table[j - 1];
      } else {
        table[i] = 0;
        i++;
      }
    }
  }
  return table;
}

export function kmp(text: string, pattern: string): number[] {
  let result: number[] = [];
  let table = failure(pattern);
  let i = 0;
  let j = 0;
  while (i < text.length) {
    if (text[i] == pattern[j]) {
      i++;
      j++;
    } else {
      if (j > 0) {
        j = table[j - 1];
      } else {
        i++;
      }
    }
    if (j == pattern.length) {
      result.push(i - pattern.length);
      j = table[j - 1];
    }
  }
  return result;
}
