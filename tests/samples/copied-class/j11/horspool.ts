export function horspool(text: string, pattern: string): number[] {
  const matches: number[] = [];
  const m = pattern.length;
  const shifts = new Map<string, number>();

  for (let i = 0; i < m - 1; i++) {
    shifts.set(pattern[i], m - 1 - i);
  }

  let pos = 0;

  while (pos <= text.length - m) {
    let j = m - 1;

    while (j >= 0 && text[pos + j] === pattern[j]) j--;

    if (j < 0) matches.push(pos);

    pos += shifts.get(text[pos + m - 1]) ?? m;
  }

  return matches;
}
