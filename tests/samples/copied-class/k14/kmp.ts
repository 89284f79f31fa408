const getFailureTable = (pattern: string): number[] => {
  const table = pattern.split('').map(() => 0);
  let prefixSize = 0;

  pattern.split('').forEach((char, index) => {
    if (index === 0) return;

    while (prefixSize && char !== pattern[prefixSize]) prefixSize = table[prefixSize - 1];
    if (char === pattern[prefixSize]) prefixSize++;

    table[index] = prefixSize;
  });

  return table;
};

export function kmp(text: string, pattern: string): number[] {
  const indexes: number[] = [];
  const failureTable = getFailureTable(pattern);
  let matchSize = 0;

  text.split('').forEach((char, index) => {
    // fallback
    if (matchSize && char !== pattern[matchSize]) matchSize = failureTable[matchSize - 1];
    if (char === pattern[matchSize]) matchSize++;

    const isMatch = matchSize === pattern.length;
    if (!isMatch) return;

    indexes.push(index - matchSize + 1);
    matchSize = failureTable[matchSize - 1];
  });

  return indexes;
}
