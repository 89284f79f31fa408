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
  // agreeing[s]: how many characters, from the right, the pattern shares with itself shifted by s.
  const agreeing = zFunction([...pattern].reverse().join(""));
  const shifts = new Array<number>(m).fill(m);
  for (let shift = m - 1; shift > 0; shift--) {
    const mismatch = m - 1 - agreeing[shift];
    // A shift that agrees all along also serves every mismatch that it moves the pattern past.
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
  const m = pattern.length, tail = pattern.slice(m - period);
  let start = 0, after = false;
  while (start + m <= text.length) {
    if (after && text.slice(start + m - period, start + m) === tail) { positions.push(start); start += period; continue; }
    let j = m - 1;
    while (j >= 0 && text[start + j] === pattern[j]) j--;
    after = j < 0;
    if (after) { positions.push(start); start += period; } else start += Math.max(goodSuffix[j], j - (lastIndex.get(text[start + j]) ?? -1));
  }
  return positions;
}