// status: wrong-answer
// en: The default shift is kept under the key *, but * can be a character of the pattern.
// fr: Le décalage par défaut est rangé sous la clé *, or * peut être un caractère du motif.
function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i < last; i++) shifts.set(pattern[i], last - i);
  shifts.set("*", pattern.length);
  return shifts;
}

export function horspool(text: string, pattern: string): number[] {
  const shifts = badCharacterTable(pattern);
  const last = pattern.length - 1;
  const positions: number[] = [];
  let start = 0;
  while (start + last < text.length) {
    let j = last;
    while (j >= 0 && text[start + j] === pattern[j]) j--;
    if (j < 0) positions.push(start);
    start += shifts.get(text[start + last]) ?? shifts.get("*")!;
  }
  return positions;
}
