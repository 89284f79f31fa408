// Exercise: Huffman
// I noticed that the tree is not really necessary: when I unite two groups
// it is enough to add a bit in front of the code of all their letters.

type Group = { letters: string[]; total: number };

export function huffmanCodes(text: string): Map<string, string> {
  const table = new Map<string, string>();
  let groups: Group[] = [];

  // step 1: one group for each letter
  for (const letter of text) {
    const existing = groups.find((group) => group.letters[0] === letter);
    if (existing) {
      existing.total += 1;
    } else {
      groups.push({ letters: [letter], total: 1 });
      table.set(letter, "");
    }
  }

  // particular case, like "aaaa"
  if (groups.length === 1) {
    table.set(text[0], "0");
  }

  // step 2: unite the two more light
  while (groups.length > 1) {
    groups.sort((first, second) => first.total - second.total);

    groups[0].letters.forEach((letter) => table.set(letter, "0" + table.get(letter)));
    groups[1].letters.forEach((letter) => table.set(letter, "1" + table.get(letter)));

    const united = {
      letters: groups[0].letters.concat(groups[1].letters),
      total: groups[0].total + groups[1].total,
    };
    groups = [united, ...groups.slice(2)];
  }

  return table;
}
