const buildPrefixTable = (pattern: string): number[] => {
  const table = Array.from(pattern, () => 0);
  let prefixLen = 0;

  for (let idx = 1; idx < pattern.length; idx++) {
    while (prefixLen > 0 && pattern[idx] !== pattern[prefixLen]) {
      prefixLen = table[prefixLen - 1];
    }
    if (pattern[idx] === pattern[prefixLen]) {
      table[idx] = ++prefixLen;
    }
  }

  return table;
};

export function kmp(text: string, pattern: string): number[] {
  if (text.length < pattern.length) return [];

  const table = buildPrefixTable(pattern);
  const indices: number[] = [];
  let matchLen = 0;

  [...text].forEach((char, idx) => {
    while (matchLen > 0 && char !== pattern[matchLen]) {
      matchLen = table[matchLen - 1];
    }
    if (char !== pattern[matchLen]) return;

    matchLen += 1;
    if (matchLen === pattern.length) {
      indices.push(idx - matchLen + 1);
      matchLen = table[matchLen - 1];
    }
  });

  return indices;
}
