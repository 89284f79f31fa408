class Searcher {
  private shifts = new Map<string, number>();
  constructor(private text: string, private pattern: string) {
    [...pattern].slice(0, -1).forEach((c, j) => this.shifts.set(c, pattern.length - 1 - j));
  }
  private agrees(at: number, j: number) {
    return this.text[at + j] === this.pattern[j];
  }
  *[Symbol.iterator]() {
    const m = this.pattern.length;
    for (let at = 0; at + m <= this.text.length; at += this.shifts.get(this.text[at + m - 1]) ?? m) {
      if (!this.agrees(at, m - 1) || !this.agrees(at, 0) || !this.agrees(at, m >> 1)) continue;
      let j = m - 2;
      while (j > 0 && this.agrees(at, j)) j--;
      if (j <= 0) yield at;
    }
  }
}

export const raita = (text: string, pattern: string) => [...new Searcher(text, pattern)];
