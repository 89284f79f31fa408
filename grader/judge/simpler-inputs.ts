// Inputs a little simpler than a given one.
import * as fc from "fast-check";
import { canonical, sizeOf } from "../base/values/measure.ts";

const perSide = 10;

/** fast-check drops items from the front, so the list is also tried back to front. */
function shorterLists<Item>(items: Item[]): Item[][] {
  const indexes = [...items.keys()];
  const shrink = (order: number[]): number[][] =>
    [...fc.array(fc.noShrink(fc.nat()), { maxLength: order.length }).shrink(order, undefined).take(perSide)].map(
      ({ value }) => value,
    );
  const kept = [...shrink(indexes), ...shrink(indexes.toReversed()).map((order) => order.toReversed())];
  return kept.map((order) => order.map((index) => items[index]));
}

function simpler(value: unknown): unknown[] {
  if (typeof value === "string") return shorterLists([...value]).map((characters) => characters.join(""));
  if (Number.isSafeInteger(value)) {
    return [
      ...fc
        .maxSafeInteger()
        .shrink(value as number, undefined)
        .take(perSide),
    ].map((shrunk) => shrunk.value);
  }
  if (!Array.isArray(value)) return [];
  return [...shorterLists(value), ...(value.length <= 4 ? withOneSimpler(value) : [])];
}

export function withOneSimpler(values: unknown[]): unknown[][] {
  return values.flatMap((value, index) => simpler(value).map((replacement) => values.with(index, replacement)));
}

/** Orders inputs by size, then by how plain their letters and numbers are. */
export function complexity(args: unknown[]): number {
  const oddity = (value: unknown): number => {
    if (typeof value === "number") return Math.log2(1 + Math.abs(value));
    if (Array.isArray(value)) return value.reduce((sum: number, item) => sum + oddity(item), 0);
    const text = typeof value === "string" ? value : canonical(value);
    return [...text].reduce(
      (sum, letter) => sum + (letter >= "a" && letter <= "z" ? letter.charCodeAt(0) - 97 : 30),
      0,
    );
  };
  return sizeOf(args) * 1e6 + oddity(args);
}
