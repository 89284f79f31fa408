import { defineHidden } from "motif-grader";
import { randomSearches } from "../_shared/hidden/random.ts";

export default defineHidden({
  functions: { skipSearch: randomSearches() },
  kind: "search",
  mayPass: [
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
