// status: over-budget
// en: Characters that matched just before a mismatch are compared again. The memory must serve after a mismatch too, not only after an occurrence.
// fr: Les caractères reconnus juste avant un échec sont recomparés. La mémoire doit aussi servir après un échec, et pas seulement après une occurrence.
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

export function turboBoyerMoore(text: string, pattern: string): number[] {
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
      start += Math.max(goodSuffix[j], j - (lastIndex.get(text[start + j]) ?? -1));
      known = 0;
    }
  }
  return positions;
}
