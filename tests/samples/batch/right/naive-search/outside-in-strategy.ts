// Over-engineered: pluggable order of comparison (here both ends inwards) and a generator of windows.
interface ProbeOrder { offsets(length: number): readonly number[]; }

class OutsideIn implements ProbeOrder {
  offsets(length: number): number[] {
    const order: number[] = [];
    for (let lo = 0, hi = length - 1; lo <= hi; lo++, hi--) {
      order.push(hi);
      if (lo < hi) order.push(lo);
    }
    return order;
  }
}
class TextWindow {
  constructor(private readonly source: string, readonly start: number) {}
  at(offset: number) { return this.source.codePointAt(this.start + offset); }
}
class Matcher {
  private readonly order: readonly number[];
  constructor(private readonly pattern: string, strategy: ProbeOrder) {
    this.order = strategy.offsets(pattern.length);
  }
  *windows(text: string): Generator<TextWindow> {
    for (let s = 0; s + this.pattern.length <= text.length; s++) yield new TextWindow(text, s);
  }
  accepts(w: TextWindow): boolean {
    return this.order.every((k) => Object.is(w.at(k), this.pattern.codePointAt(k)));
  }
}
export function naiveSearch(text: string, pattern: string): number[] {
  const matcher = new Matcher(pattern, new OutsideIn());
  const starts: number[] = [];
  for (const w of matcher.windows(text)) if (matcher.accepts(w)) starts.push(w.start);
  return starts;
}
