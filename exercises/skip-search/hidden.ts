import { defineHidden } from "motif-grader";
import { hiddenSearch } from "../_shared/hidden/search.ts";

export default defineHidden({
  functions: { skipSearch: hiddenSearch() },
  kind: "search",
});
