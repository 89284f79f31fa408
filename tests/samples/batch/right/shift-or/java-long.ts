// Java's long: bigints cut to 64 signed bits, inside a class with static members.
class ShiftOrMatcher {
  static readonly ALL_ONES = -1n;
  static masks(pattern: string): Map<string, bigint> {
    const map = new Map<string, bigint>();
    for (const c of new Set(pattern)) map.set(c, ShiftOrMatcher.ALL_ONES);
    for (let i = 0; i < pattern.length; i++) map.set(pattern.charAt(i), map.get(pattern.charAt(i))! ^ (1n << BigInt(i)));
    return map;
  }
  static search(text: string, pattern: string): number[] {
    const map = ShiftOrMatcher.masks(pattern);
    const accept = 1n << BigInt(pattern.length - 1);
    const list: number[] = [];
    let state = ShiftOrMatcher.ALL_ONES;
    for (let i = 0; i < text.length; i++) {
      const c = text.charAt(i);
      state = BigInt.asIntN(64, (state << 1n) | (map.has(c) ? map.get(c)! : ShiftOrMatcher.ALL_ONES));
      if ((~state & accept) != 0n) list.push(i - pattern.length + 1);
    }
    return list;
  }
}
export function shiftOrMasks(pattern: string) { return ShiftOrMatcher.masks(pattern); }
export function shiftOr(text: string, pattern: string) { return ShiftOrMatcher.search(text, pattern); }
