// status: wrong-answer
// en: Entries above 255 come out wrong: they do not fit in a byte.
// fr: Les valeurs supérieures à 255 sont fausses : elles ne tiennent pas dans un octet.
export function badCharacterTable(pattern: string): Uint8Array {
  const shifts = new Uint8Array(256).fill(pattern.length);
  for (let i = 0; i < pattern.length - 1; i++) shifts[pattern.charCodeAt(i)] = pattern.length - 1 - i;
  return shifts;
}
