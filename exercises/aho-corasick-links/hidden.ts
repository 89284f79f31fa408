import { defineHidden, fc } from "motif-grader";
import { patternList } from "../_shared/hidden/many-patterns.ts";
import { awkwardCharacters } from "../_shared/strings.ts";

const random = ["ab", "abc", awkwardCharacters].map((alphabet) => ({
  from: fc.tuple(patternList(alphabet, 1, 7)),
  count: 10,
}));

export default defineHidden({ functions: { failureLinks: { random } } });
