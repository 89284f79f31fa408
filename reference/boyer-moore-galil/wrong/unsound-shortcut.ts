// status: wrong-answer
// en: After a mismatch you skip characters that were never compared. Only a shift by the period, after a whole occurrence, proves that a prefix matches.
// fr: Après un échec, vous sautez des caractères jamais comparés. Seul un décalage d’une période, après une occurrence entière, prouve qu’un préfixe correspond.
function lastOccurrence(pattern: string): Map<string, number> {
  return new Map([...pattern].map((character, index) => [character, index]));
}

function zFunction(s: string): number[] {
  const z = [s.length];
  let left = 0;
  let right = 0;
  for (let i = 1; i < s.length; i++) {
    let length = i < right ? Math.min(z[i - left], right - i) : 0;
    while (i + length < s.length && s[length] === s[i + length]) length++;
    z.push(length);
    if (i + length > right) {
      left = i;
      right = i + length;
    }
  }
  return z;
}

function goodSuffixTable(pattern: string): number[] {
  const m = pattern.length;
  const agreeing = zFunction([...pattern].reverse().join(""));
  const shifts = new Array<number>(m).fill(m);
  for (let shift = m - 1; shift > 0; shift--) {
    const mismatch = m - 1 - agreeing[shift];
    if (mismatch < shift) shifts.fill(shift, 0, shift);
    else shifts[mismatch] = shift;
  }
  return shifts;
}

export function boyerMooreGalil(text: string, pattern: string): number[] {
  const lastIndex = lastOccurrence(pattern);
  const goodSuffix = goodSuffixTable(pattern);
  const period = goodSuffix[0];
  const positions: number[] = [];
  let start = 0;
  let known = 0;
  while (start + pattern.length <= text.length) {
    let j = pattern.length - 1;
    while (j >= known && text[start + j] === pattern[j]) j--;
    if (j < known) {
      positions.push(start);
      start += period;
      known = pattern.length - period;
    } else {
      const shift = Math.max(goodSuffix[j], j - (lastIndex.get(text[start + j]) ?? -1));
      start += shift;
      known = shift > j && shift === goodSuffix[j] ? pattern.length - shift : Math.max(0, pattern.length - 1 - j - shift);
    }
  }
  return positions;
}
