import { defineHidden } from "motif-grader";
import { manyInput } from "../_shared/hidden/many-patterns.ts";
import { varyMany } from "../_shared/hidden/vary.ts";
import { awkwardCharacters } from "../_shared/strings.ts";

const random = [
  { from: manyInput("ab", 1, 6), count: 24 },
  { from: manyInput("abc", 1, 5), count: 16 },
  { from: manyInput(awkwardCharacters, 1, 3), count: 4 },
];

export default defineHidden({ functions: { ahoCorasick: { random, vary: varyMany } } });
