// status: wrong-answer
// en: This is the weak rule. A shift must not bring the same character under the mismatch again.
// fr: C’est la règle faible. Un décalage ne doit pas ramener le même caractère sous l’échec.
export function goodSuffixTable(pattern: string): number[] {
  const serves = (j: number, shift: number): boolean => {
    for (let k = Math.max(j + 1, shift); k < pattern.length; k++) if (pattern[k - shift] !== pattern[k]) return false;
    return true;
  };
  return [...pattern].map((_, j) => {
    let shift = 1;
    while (!serves(j, shift)) shift++;
    return shift;
  });
}
