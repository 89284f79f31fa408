// status: wrong-answer
// en: When the matched suffix does not occur again whole, you shift by m. A prefix of the pattern may still agree with its end.
// fr: Quand le suffixe reconnu ne réapparaît pas en entier, vous décalez de m. Un préfixe du motif peut pourtant coïncider avec sa fin.
export function goodSuffixTable(pattern: string): number[] {
  const serves = (j: number, shift: number): boolean => {
    if (shift > j + 1) return shift >= pattern.length;
    for (let k = Math.max(j + 1, shift); k < pattern.length; k++) if (pattern[k - shift] !== pattern[k]) return false;
    return j < shift || pattern[j - shift] !== pattern[j];
  };
  return [...pattern].map((_, j) => {
    let shift = 1;
    while (!serves(j, shift)) shift++;
    return shift;
  });
}
