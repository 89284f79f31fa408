type ShiftTable = { [char: string]: number };

const getShiftTable = (pattern: string): ShiftTable =>
  pattern
    .split('')
    .slice(0, -1)
    .reduce((acc, char, index) => ({ ...acc, [char]: pattern.length - index - 1 }), {});

export function horspool(text: string, pattern: string): number[] {
  const indexes: number[] = [];
  const shiftTable = getShiftTable(pattern);
  const patternChars = pattern.split('');

  let cursor = 0;

  while (cursor <= text.length - pattern.length) {
    // every() already stops on the first false :)
    const isMatch = patternChars.every((char, offset) => text[cursor + offset] === char);
    if (isMatch) indexes.push(cursor);

    const lastChar = text[cursor + pattern.length - 1];
    cursor += shiftTable[lastChar] ?? pattern.length;
  }

  return indexes;
}
