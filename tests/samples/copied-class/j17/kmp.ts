function failureFunction(pattern: string): number[] {
  let table = new Array(pattern.length).fill(0);
  let i = 1;
  let j = 0;
  while (i < pattern.length) {
    if (pattern.charAt(i) == pattern.charAt(j)) {
      table[i] = j + 1;
      i++;
      j++;
    } else if (j > 0) {
      j = table[j - 1];
    } else {
      i++;
    }
  }
  return table;
}

export function kmp(text: string, pattern: string): number[] {
  let results: number[] = [];
  let table = failureFunction(pattern);
  let i = 0;
  let j = 0;
  while (i < text.length) {
    if (text.charAt(i) == pattern.charAt(j)) {
      if (j == pattern.length - 1) {
        // full match
        results.push(i - j);
        j = table[j];
      } else {
        j++;
      }
      i++;
    } else if (j > 0) {
      j = table[j - 1];
    } else {
      i++;
    }
  }
  return results;
}
