import { defineHidden } from "motif-grader";
import { longestPattern } from "../_shared/bit-parallel.ts";
import { randomMaskPatterns } from "../_shared/hidden/masks.ts";
import { randomSearches } from "../_shared/hidden/random.ts";

export default defineHidden({
  functions: { shiftOrMasks: randomMaskPatterns(), shiftOr: randomSearches(longestPattern) },
  kind: "search",
  mayPass: ["shift-and"],
});
