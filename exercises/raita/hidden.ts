import { defineHidden } from "motif-grader";
import { hiddenSearch } from "../_shared/hidden/search.ts";

export default defineHidden({
  functions: { raita: hiddenSearch() },
  kind: "search",
});
