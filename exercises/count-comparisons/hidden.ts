import { defineHidden } from "motif-grader";
import { randomSearches } from "../../common/hidden/random.ts";

export default defineHidden({
  functions: { naiveComparisons: randomSearches(), horspoolComparisons: randomSearches() },
});
