import { defineHidden } from "motif-grader";
import { randomSearches } from "../_shared/hidden/random.ts";

export default defineHidden({
  functions: { horspool: randomSearches() },
  kind: "search",
  mayPass: ["boyer-moore-simple", "boyer-moore", "boyer-moore-galil", "turbo-boyer-moore", "raita"],
});
