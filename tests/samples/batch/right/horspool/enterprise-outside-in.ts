// Over-engineered: an injected comparison order (both ends towards the middle) and an iterable matcher.
interface ComparisonOrder {
  offsets(length: number): Iterable<number>;
}
class OutsideIn implements ComparisonOrder {
  *offsets(length: number): Iterable<number> {
    for (let lo = 0, hi = length - 1; lo <= hi; lo++, hi--) {
      yield lo;
      if (hi !== lo) yield hi;
    }
  }
}
class ShiftTable {
  readonly #entries = new Map<number, number>();
  readonly #fallback: number;
  constructor(pattern: string) {
    this.#fallback = pattern.length;
    for (let distance = pattern.length - 1; distance >= 1; distance--) {
      this.#entries.set(pattern.charCodeAt(pattern.length - 1 - distance), distance);
    }
  }
  lookup(symbol: string): number {
    return this.#entries.get(symbol.charCodeAt(0)) ?? this.#fallback;
  }
}
class Matcher {
  readonly #pattern: string;
  readonly #order: ComparisonOrder;
  readonly #table: ShiftTable;
  constructor(pattern: string, order: ComparisonOrder) {
    if (pattern === "") throw new RangeError("empty pattern");
    this.#pattern = pattern;
    this.#order = order;
    this.#table = new ShiftTable(pattern);
  }
  #accepts(candidate: string): boolean {
    for (const offset of this.#order.offsets(candidate.length)) {
      if (!Object.is(candidate.at(offset), this.#pattern.at(offset))) return false;
    }
    return true;
  }
  *matches(text: string): Generator<{ index: number }> {
    let index = 0;
    for (;;) {
      const candidate = text.substring(index, index + this.#pattern.length);
      if (candidate.length < this.#pattern.length) return;
      if (this.#accepts(candidate)) yield { index };
      index += this.#table.lookup(candidate.at(-1)!);
    }
  }
}
export function horspool(text: string, pattern: string): number[] {
  return Array.from(new Matcher(pattern, new OutsideIn()).matches(text), (match) => match.index);
}
