import { defineHidden } from "motif-grader";
import { longestPattern } from "../_shared/bit-parallel.ts";
import { hiddenSearch } from "../_shared/hidden/search.ts";

export default defineHidden({
  functions: { shiftAnd: hiddenSearch(longestPattern) },
  kind: "search",
});
