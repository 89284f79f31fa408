// Built-ins that QuickJS runs otherwise than Node. Code must pass or fail here as it does on the student's machine.
import { chargeBuilding } from "./meter.ts";
import { apply, codeAt, isArray, Native, replace, splicedCopy, type Untyped, uncurry, wrap } from "./originals.ts";

/** Node's `localeCompare` does not see control characters or the soft hyphen; code that relies on it must fail here too. */
function withoutIgnorable(text: string): string {
  let kept = "";
  for (let i = 0; i < text.length; i++) {
    const code = codeAt(text, i);
    const ignorable =
      code < 9 || (code > 13 && code < 32) || (code > 126 && code < 160 && code !== 133) || code === 173;
    if (!ignorable) kept += text[i];
  }
  return kept;
}

function alignLocaleCompare(): void {
  wrap(String.prototype, "localeCompare", (original, self, args) => {
    const [text, other] = [`${self}`, `${args[0]}`];
    chargeBuilding(text.length + other.length);
    return apply(original, withoutIgnorable(text), [withoutIgnorable(other)]);
  });
}

const sortNatively = uncurry(Array.prototype.sort);

/**
 * Node only asks whether a later item belongs before an earlier one. So `a > b`, which is never negative, sorts nothing
 * there and everything in QuickJS, and `a < b ? -1 : 0` does the reverse.
 */
function sortedLikeNode(array: Untyped[], compare: Untyped): Untyped[] | undefined {
  const items = splicedCopy(array);
  const order = splicedCopy(items);
  for (let i = 0; i < items.length; i++) {
    // Holes and undefined go last without being compared, which is left to the built-in.
    if (items[i] === undefined) return undefined;
    order[i] = i;
  }
  sortNatively(order, (i: number, j: number): number => {
    if (i < j) return +compare(items[j], items[i]) < 0 ? 1 : -1;
    return +compare(items[i], items[j]) < 0 ? -1 : 1;
  });
  for (let i = 0; i < order.length; i++) order[i] = items[order[i]];
  return order;
}

function alignSort(): void {
  replace(Array.prototype, "sort toSorted", (original, name) => {
    const sort = uncurry(original);
    return function (this: Untyped, compare: Untyped): Untyped {
      const sorted = isArray(this) && typeof compare === "function" ? sortedLikeNode(this, compare) : undefined;
      if (!sorted) return sort(this, compare);
      if (name === "toSorted") return sorted;
      for (let i = 0; i < sorted.length; i++) this[i] = sorted[i];
      return this;
    };
  });
}

/** QuickJS's leaves the result negative where its top bit is set. */
function alignAsUintN(): void {
  wrap(BigInt, "asUintN", (original, self, args) => {
    const value = apply(original, self, args);
    return value < 0n ? value + (1n << Native.BigInt(args[0] | 0)) : value;
  });
}

export function alignWithNode(): void {
  alignLocaleCompare();
  alignSort();
  alignAsUintN();
}
