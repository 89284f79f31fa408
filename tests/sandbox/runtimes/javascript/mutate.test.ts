import { expect, it } from "vitest";
import { mutate } from "../../../../grader/sandbox/runtimes/javascript/mutate.ts";

it.each([
  ["a < b;", ["a <= b;", "a >= b;", ";"]],
  ["let a = 0n;", ["let a = 1n;", "let a = (-1n);"]],
  ["let a = !b++;", ["let a = b++;", "let a = !b--;"]],
  ["let a = Math.max(b, c);", ["let a = Math.min(b, c);"]],
  ["while (a) break;", ["while (a) ;"]],
  ["type Bit = 0 | 1; throw new Error(a + 1);", []],
])("mutates %s", (source, expected) => {
  expect(
    mutate(source)
      .map(({ text }) => text)
      .sort(),
  ).toEqual(expected.sort());
});

it("gives identical lines distinct keys", () => {
  const keys = mutate("function f() {\n  g();\n  g();\n}").map(({ key }) => key);
  expect(keys).toEqual([
    { in: "f", from: "g();", to: ";" },
    { in: "f", from: "g();", to: ";", occurrence: 2 },
  ]);
});
