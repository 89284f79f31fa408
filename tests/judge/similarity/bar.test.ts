import { expect, test } from "vitest";
import { barFor, leastBarFor } from "../../../grader/judge/similarity/bar.ts";

/** Pairs of 1,000 students, whose number doubles every `step` bits down from `best`. */
function thinningOut(best: number, step: number) {
  return Array.from({ length: 5000 }, (_, rank) => ({
    left: rank % 500,
    right: 500 + (((rank % 500) + Math.floor(rank / 500)) % 500),
    bits: best - step * Math.log2(rank + 1),
  })).filter(({ bits }) => bits > 0);
}

test("the bar rises with the number of pairs", () => {
  expect(barFor([], 1000)).toBeGreaterThan(barFor([], 60));
  expect(barFor([], 60)).toBeGreaterThan(barFor([], 5));
});

test("the bar clears the luckiest pair of a class that is much alike", () => {
  expect(leastBarFor(1000)).toBeLessThan(120);
  expect(barFor(thinningOut(120, 9), 1000)).toBeGreaterThan(120);
});

test("a large ring does not raise the bar", () => {
  const ring = Array.from({ length: 15 }, (_, right) =>
    Array.from({ length: right }, (_, left) => ({ left, right, bits: 100 })),
  );
  expect(barFor(ring.flat(), 60)).toBe(leastBarFor(60));
});

test("copying that is rife does not hide itself", () => {
  expect(barFor(thinningOut(600, 50), 1000)).toBeLessThan(300);
});
