// Over-engineered: a cursor over the text, a mode object for Galil's memory, and listeners for occurrences.
type Mode = { readonly name: "cold" | "periodic"; readonly budget: number };

class BackwardCursor {
  #source: string;
  #index: number;
  constructor(source: string, end: number) {
    this.#source = source;
    this.#index = end;
  }
  previous(): string {
    this.#index -= 1;
    return this.#source.substring(this.#index, this.#index + 1);
  }
}
class Tables {
  readonly #distance = new Map<string, number>();
  readonly #bySuffix = new Map<string, number>();
  readonly #length: number;
  constructor(pattern: string) {
    const m = (this.#length = pattern.length);
    [...pattern].forEach((symbol, i) => this.#distance.set(symbol, m - 1 - i));
    // Weak rule, keyed by the matched suffix itself.
    let shift = 1;
    for (let size = 0; size <= m; size++) {
      const suffix = pattern.slice(m - size);
      const fits = (moved: string) => moved.endsWith(suffix) || suffix.endsWith(moved);
      while (!fits(pattern.slice(0, m - shift))) shift++;
      this.#bySuffix.set(suffix, shift);
    }
  }
  goodSuffix(suffix: string): number {
    return this.#bySuffix.get(suffix)!;
  }
  badCharacter(symbol: string, matched: number): number {
    return (this.#distance.get(symbol) ?? this.#length) - matched;
  }
}
function scan(text: string, pattern: string, listeners: { onOccurrence(at: number): void }): void {
  const m = pattern.length;
  const tables = new Tables(pattern);
  const period = tables.goodSuffix(pattern);
  const COLD: Mode = { name: "cold", budget: m };
  const PERIODIC: Mode = { name: "periodic", budget: period };
  let mode = COLD;
  for (let end = m; end <= text.length; ) {
    const actual = new BackwardCursor(text, end);
    const expected = new BackwardCursor(pattern, m);
    let matched = 0;
    let symbol = "";
    while (matched < mode.budget && (symbol = actual.previous()) === expected.previous()) matched++;
    if (matched === mode.budget) {
      listeners.onOccurrence(end - m);
      [end, mode] = [end + period, PERIODIC];
    } else {
      const shift = Math.max(tables.goodSuffix(pattern.slice(m - matched)), tables.badCharacter(symbol, matched));
      [end, mode] = [end + shift, COLD];
    }
  }
}
export function boyerMooreGalil(text: string, pattern: string): number[] {
  const positions: number[] = [];
  scan(text, pattern, { onOccurrence: (at) => positions.push(at) });
  return positions;
}
