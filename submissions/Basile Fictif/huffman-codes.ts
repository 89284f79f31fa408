type Group = { weight: number; letters: string[] };

export function huffmanCodes(text: string): Map<string, string> {
  const codes = new Map<string, string>();
  const groups: Group[] = [];
  for (const letter of new Set(text)) {
    codes.set(letter, "");
    groups.push({ weight: text.split(letter).length - 1, letters: [letter] });
  }
  if (groups.length === 1) codes.set(text[0], "0");
  groups.sort((a, b) => b.weight - a.weight);
  while (groups.length > 1) {
    const zero = groups.pop()!;
    const one = groups.pop()!;
    for (const letter of zero.letters) codes.set(letter, "0" + codes.get(letter));
    for (const letter of one.letters) codes.set(letter, "1" + codes.get(letter));
    groups.push({ weight: zero.weight + one.weight, letters: [...zero.letters, ...one.letters] });
  }
  return codes;
}
