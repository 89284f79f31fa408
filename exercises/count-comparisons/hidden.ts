import { defineHidden } from "motif-grader";
import { randomSearches } from "../_shared/hidden/random.ts";

export default defineHidden({
  functions: { naiveComparisons: randomSearches(), horspoolComparisons: randomSearches() },
});
