// status: wrong-answer
// en: Some good-suffix shifts are too long. When the matched suffix does not occur again whole, a prefix of the pattern may still agree with its end.
// fr: Certains décalages du bon suffixe sont trop longs. Quand le suffixe reconnu ne réapparaît pas en entier, un préfixe du motif peut encore coïncider avec sa fin.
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
    if (mismatch >= shift) shifts[mismatch] = shift;
  }
  return shifts;
}

export function boyerMoore(text: string, pattern: string): number[] {
  const lastIndex = lastOccurrence(pattern);
  const goodSuffix = goodSuffixTable(pattern);
  const period = goodSuffix[0];
  const positions: number[] = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    let j = pattern.length - 1;
    while (j >= 0 && text[start + j] === pattern[j]) j--;
    if (j < 0) {
      positions.push(start);
      start += period;
    } else {
      start += Math.max(goodSuffix[j], j - (lastIndex.get(text[start + j]) ?? -1));
    }
  }
  return positions;
}
