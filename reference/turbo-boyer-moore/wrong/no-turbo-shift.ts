// status: over-budget
// en: The memory is jumped over, but never lengthens a shift. When fewer characters match than it holds, the difference is a safe shift too.
// fr: La mémoire est bien sautée, mais elle n’allonge jamais un décalage. Quand moins de caractères correspondent qu’elle n’en contient, la différence est aussi un décalage sûr.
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

export function turboBoyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length;
  const lastIndex = lastOccurrence(pattern);
  const goodSuffix = goodSuffixTable(pattern);
  const positions: number[] = [];
  // The `memory` characters that end `shift` places before the window's end are known to match.
  let memory = 0;
  let shift = m;
  for (let start = 0; start + m <= text.length; start += shift) {
    let j = m - 1;
    while (j >= 0 && text[start + j] === pattern[j]) {
      j--;
      if (j === m - 1 - shift) j -= memory;
    }
    if (j < 0) {
      positions.push(start);
      shift = goodSuffix[0];
      memory = m - shift;
    } else {
      const matched = m - 1 - j;
      shift = Math.max(goodSuffix[j], j - (lastIndex.get(text[start + j]) ?? -1));
      memory = shift === goodSuffix[j] ? Math.min(m - shift, matched) : 0;
    }
  }
  return positions;
}
