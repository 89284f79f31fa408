// Names of files as people, browsers and platforms respell them.

/** The same for `occur-check`, `occur_check`, `Occur Check` and `occurCheck`. */
export function spellingKey(name: string): string {
  return name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

// What browsers, Canvas, Windows and macOS add to a name that is taken.
const copyMark =
  /(?:-[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}| ?\((\d{1,4})\)|[ -](\d{1,4})|(?: - |[ _-])cop(?:y|ie)| \(cop(?:y|ie)\))$/i;

const mostMarks = 12;

/** How many times over `stem` is a copy of each name it may have had: `name (2)` is itself (0), or `name` (2). */
export function originalsOf(stem: string): { key: string; copy: number }[] {
  const originals = [{ key: spellingKey(stem), copy: 0 }];
  let rest = stem;
  let copy = 0;
  for (let mark = copyMark.exec(rest); mark && originals.length <= mostMarks; mark = copyMark.exec(rest)) {
    rest = rest.slice(0, mark.index);
    // Canvas turns to a UUID once it has run out of numbers.
    copy += mark[0].length > 36 ? 10_000 : Number(mark[1] ?? mark[2] ?? 1) || 1;
    originals.push({ key: spellingKey(rest), copy });
  }
  return originals;
}

/** An order that does not depend on the machine's language. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

/** The items by ascending rank, where the first number that differs decides; then by path. */
export function bestFirst<Item extends { path: string; rank: number[] }>(items: Item[]): Item[] {
  return items.toSorted((left, right) => {
    const place = left.rank.findIndex((value, index) => value !== right.rank[index]);
    return place < 0 ? compareText(left.path, right.path) : left.rank[place] - right.rank[place];
  });
}
