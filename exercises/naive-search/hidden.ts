import { defineHidden } from "motif-grader";
import { randomSearches } from "../_shared/hidden/random.ts";

export default defineHidden({
  functions: { naiveSearch: randomSearches() },
  kind: "search",
  mayPass: [
    "skip-search",
    "horspool",
    "boyer-moore-simple",
    "boyer-moore",
    "boyer-moore-galil",
    "turbo-boyer-moore",
    "raita",
    "kmp",
    "kmp-strong",
  ],
});
