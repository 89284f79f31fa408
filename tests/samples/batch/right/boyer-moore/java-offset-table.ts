// Encyclopedia-style Java: makeCharTable and makeOffsetTable, indexed by the number of matched characters.
class StringSearch {
  static makeCharTable(needle: string): number[] {
    const table = new Array<number>(256).fill(needle.length);
    for (let i = 0; i < needle.length; ++i) table[needle.charCodeAt(i)] = needle.length - 1 - i;
    return table;
  }
  static isPrefix(needle: string, p: number): boolean {
    return needle.startsWith(needle.substring(p));
  }
  static suffixLength(needle: string, p: number): number {
    let len = 0;
    for (let i = p, j = needle.length - 1; i >= 0 && needle.charAt(i) == needle.charAt(j); --i, --j) len += 1;
    return len;
  }
  static makeOffsetTable(needle: string): number[] {
    const table = new Array<number>(needle.length);
    let lastPrefixPosition = needle.length;
    for (let i = needle.length; i > 0; --i) {
      if (StringSearch.isPrefix(needle, i)) lastPrefixPosition = i;
      table[needle.length - i] = lastPrefixPosition - i + needle.length;
    }
    for (let i = 0; i < needle.length - 1; ++i) {
      const slen = StringSearch.suffixLength(needle, i);
      table[slen] = needle.length - 1 - i + slen;
    }
    return table;
  }
  static findAll(haystack: string, needle: string): number[] {
    const charTable = StringSearch.makeCharTable(needle);
    const offsetTable = StringSearch.makeOffsetTable(needle);
    const list: number[] = [];
    outer: for (let i = needle.length - 1, j; i < haystack.length; ) {
      for (j = needle.length - 1; needle.charAt(j) == haystack.charAt(i); --i, --j) {
        if (j == 0) {
          list.push(i);
          i += needle.length;
          continue outer;
        }
      }
      i += Math.max(offsetTable[needle.length - 1 - j], charTable[haystack.charCodeAt(i)]);
    }
    return list;
  }
}
export function boyerMoore(text: string, pattern: string): number[] {
  return StringSearch.findAll(text, pattern);
}
