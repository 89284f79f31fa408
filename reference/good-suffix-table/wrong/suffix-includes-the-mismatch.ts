// status: wrong-answer
// en: Entry j is worked out as if pattern[j] had matched. The matched suffix starts at j + 1.
// fr: La case j est calculée comme si pattern[j] avait convenu. Le suffixe reconnu commence en j + 1.
export function goodSuffixTable(pattern: string): number[] {
  const serves = (j: number, shift: number): boolean => {
    for (let k = Math.max(j + 1, shift); k < pattern.length; k++) if (pattern[k - shift] !== pattern[k]) return false;
    return j < shift || pattern[j - shift] !== pattern[j];
  };
  return [...pattern].map((_, j) => {
    let shift = 1;
    while (!serves(j - 1, shift)) shift++;
    return shift;
  });
}
