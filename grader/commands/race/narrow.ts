// A course may promise codes up to 255, which makes a table of 256 entries right, and a real text breaks that promise.

const wide = /[\u0100-\uffff]/g;

export function countWide(text: string): number {
  return text.length - text.replace(wide, "").length;
}

/**
 * The same search with codes up to 255 only, and the same occurrences: each wide character of the pattern takes a code
 * that is used nowhere, and all other wide characters share one more. `undefined` where too few codes are free.
 */
export function narrow(text: string, pattern: string): { text: string; pattern: string } | undefined {
  const codes = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
  const [other, ...free] = codes.filter((code) => !text.includes(code) && !pattern.includes(code));
  const wanted = [...new Set(pattern.match(wide))];
  if (other === undefined || wanted.length > free.length) return undefined;
  const standIns = new Map(wanted.map((character, index) => [character, free[index]]));
  const replace = (source: string): string => source.replace(wide, (character) => standIns.get(character) ?? other);
  return { text: replace(text), pattern: replace(pattern) };
}
