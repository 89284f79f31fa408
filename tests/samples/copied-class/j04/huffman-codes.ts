// I don't actually build the tree. A pile is the letters that would be under one node,
// and each merge sticks another bit on the FRONT of their codes.
type Pile = { letters: string[]; total: number };

// removes the lightest pile from the list and hands it back
function takeLightest(piles: Pile[]): Pile {
  let best = 0;
  for (let place = 1; place < piles.length; place++) {
    if (piles[place].total < piles[best].total) {
      best = place;
    }
  }
  return piles.splice(best, 1)[0];
}

export function huffmanCodes(text: string): Map<string, string> {
  const table = new Map<string, string>();
  const piles: Pile[] = [];

  for (const letter of text) {
    const existing = piles.find((pile) => pile.letters[0] === letter);
    if (existing === undefined) {
      piles.push({ letters: [letter], total: 1 });
      table.set(letter, "");
    } else {
      existing.total = existing.total + 1;
    }
  }

  // something like "aaaa" never gets merged so needs doing by hand
  if (piles.length === 1) {
    table.set(text.charAt(0), "0");
  }

  while (piles.length > 1) {
    const first = takeLightest(piles);
    const second = takeLightest(piles);
    for (const letter of first.letters) {
      table.set(letter, "0" + table.get(letter));
    }
    for (const letter of second.letters) {
      table.set(letter, "1" + table.get(letter));
    }
    piles.push({ letters: first.letters.concat(second.letters), total: first.total + second.total });
  }
  return table;
}
