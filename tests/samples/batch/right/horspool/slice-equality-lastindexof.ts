// Pythonic slice comparison; the table is filled for all 256 characters with a one-character lastIndexOf.
export function horspool(text: string, pattern: string): number[] {
  const size = pattern.length;
  const head = pattern.substring(0, size - 1);
  const jumps = new Map<string, number>();
  for (let code = 0; code < 256; code++) {
    const letter = String.fromCharCode(code);
    jumps.set(letter, size - 1 - head.lastIndexOf(letter));
  }
  const result: number[] = [];
  let end = size;
  while (end <= text.length) {
    const piece = text.slice(end - size, end);
    if (piece === pattern) result.push(end - size);
    end += jumps.get(piece.slice(-1))!;
  }
  return result;
}
