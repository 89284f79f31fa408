import { defineHidden } from "motif-grader";
import { hiddenSearch } from "../_shared/hidden/search.ts";

export default defineHidden({
  functions: { kmp: hiddenSearch() },
  kind: "search",
  mayPass: ["kmp-strong"],
});
