import { defineHidden } from "motif-grader";
import { longestPattern } from "../_shared/bit-parallel.ts";
import { randomMaskPatterns } from "../_shared/hidden/masks.ts";
import { hiddenSearch } from "../_shared/hidden/search.ts";

export default defineHidden({
  functions: { shiftOrMasks: randomMaskPatterns(), shiftOr: hiddenSearch(longestPattern) },
  kind: "search",
});
