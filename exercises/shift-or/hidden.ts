import { defineHidden } from "motif-grader";
import { longestPattern } from "../../common/bit-parallel.ts";
import { randomMaskPatterns } from "../../common/hidden/masks.ts";
import { randomSearches } from "../../common/hidden/random.ts";

export default defineHidden({
  functions: { shiftOrMasks: randomMaskPatterns(), shiftOr: randomSearches(longestPattern) },
  kind: "search",
  mayPass: ["shift-and"],
});
