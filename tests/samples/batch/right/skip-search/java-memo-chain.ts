// Java style: last occurrence plus a chain of previous occurrences, with shifts cached on demand.
class ShiftOracle {
  private readonly last = new Map<string, number>();
  private readonly previous: number[] = [];
  private readonly cache = new Map<string, number>();
  constructor(pattern: string) {
    for (let k = 0; k < pattern.length; k++) {
      this.previous[k] = this.last.get(pattern.charAt(k)) ?? -1;
      this.last.set(pattern.charAt(k), k);
    }
  }
  public getShift(offset: number, c: string): number {
    const key = offset + ":" + c;
    if (!this.cache.has(key)) {
      let k = this.last.get(c) ?? -1;
      while (k >= offset) k = this.previous[k];
      this.cache.set(key, offset - k);
    }
    return this.cache.get(key)!;
  }
}
function compare(a: string, b: string): number {
  return a.charCodeAt(0) - b.charCodeAt(0);
}
export function skipSearch(text: string, pattern: string): number[] {
  const oracle = new ShiftOracle(pattern);
  const result = new Array<number>();
  let start = 0;
  windows: while (start <= text.length - pattern.length) {
    for (let j = 0; j < pattern.length; j++) {
      const c = text.charAt(start + j);
      if (compare(c, pattern.charAt(j)) != 0) {
        start += oracle.getShift(j, c);
        continue windows;
      }
    }
    result.push(start);
    start++;
  }
  return result;
}
