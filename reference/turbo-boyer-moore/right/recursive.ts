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

export const turboBoyerMoore = (text: string, pattern: string): number[] => {
  const m = pattern.length;
  const [last, good] = [lastOccurrence(pattern), goodSuffixTable(pattern)];
  const same = (a: string, b: string) => a === b;
  const from = (i: number, shift: number, memory: number, found: number[]): number[] => {
    if (i + m > text.length) return found;
    const scan = (j: number): number =>
      j >= 0 && same(text[i + j], pattern[j]) ? scan(j === m - shift ? j - 1 - memory : j - 1) : j;
    const j = scan(m - 1);
    if (j < 0) return from(i + good[0], good[0], m - good[0], [...found, i]);
    const next = Math.max(good[j], j - (last.get(text[i + j]) ?? -1), memory - (m - 1 - j));
    return from(i + next, next, next === good[j] ? Math.min(m - next, m - 1 - j) : 0, found);
  };
  return from(0, m, 0, []);
};
