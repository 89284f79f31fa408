export function goodSuffixTable(pattern: string): number[] {
  const serves = (j: number, shift: number): boolean => {
    for (let k = Math.max(j + 1, shift); k < pattern.length; k++) if (pattern[k - shift] !== pattern[k]) return false;
    return j < shift || pattern[j - shift] !== pattern[j];
  };
  return [...pattern].map((_, j) => {
    let shift = 1;
    while (!serves(j, shift)) shift++;
    return shift;
  });
}
