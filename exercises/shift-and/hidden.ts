import { defineHidden } from "motif-grader";
import { longestPattern } from "../_shared/bit-parallel.ts";
import { randomSearches } from "../_shared/hidden/random.ts";

export default defineHidden({
  functions: { shiftAnd: randomSearches(longestPattern) },
  kind: "search",
  mayPass: ["shift-or"],
});
