import { groupBy } from "./group-by.ts";

/** Two items may be a pair when they share a key. An empty key is none. */
export interface PairingWay<Left, Right> {
  left(item: Left): (string | undefined)[];
  right(item: Right): (string | undefined)[];
  allows?(left: Left, right: Right): boolean;
}

/** Tries each way in turn on what is still unpaired, and pairs only what it singles out on both sides. */
export function pairUp<Left, Right>(lefts: Left[], rights: Right[], ways: PairingWay<Left, Right>[]): Map<Left, Right> {
  const pairs = new Map<Left, Right>();
  for (const way of ways) {
    const taken = new Set(pairs.values());
    const keyed = rights
      .filter((right) => !taken.has(right))
      .flatMap((right) => way.right(right).map((key) => ({ key, right })));
    const byKey = new Map(groupBy(keyed, ({ key }) => key));
    const claims = lefts
      .filter((left) => !pairs.has(left))
      .flatMap((left) => {
        const found = new Set(
          way.left(left).flatMap((key) => (key && byKey.get(key)?.map(({ right }) => right)) || []),
        );
        const allowed = [...found].filter((right) => way.allows?.(left, right) ?? true);
        return allowed.map((right) => ({ left, right, alone: allowed.length === 1 }));
      });
    for (const [right, [claim, ...rivals]] of groupBy(claims, (each) => each.right)) {
      if (claim.alone && rivals.length === 0) pairs.set(claim.left, right);
    }
  }
  return pairs;
}
