import { defineHidden } from "motif-grader";
import { longestPattern } from "../../common/bit-parallel.ts";
import { randomSearches } from "../../common/hidden/random.ts";

export default defineHidden({
  functions: { shiftAnd: randomSearches(longestPattern) },
  kind: "search",
  mayPass: ["shift-or"],
});
