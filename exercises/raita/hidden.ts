import { defineHidden } from "motif-grader";
import { randomSearches } from "../_shared/hidden/random.ts";

export default defineHidden({
  functions: { raita: randomSearches() },
  kind: "search",
  mayPass: ["boyer-moore", "boyer-moore-galil", "turbo-boyer-moore"],
});
