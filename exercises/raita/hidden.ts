import { defineHidden } from "motif-grader";
import { randomSearches } from "../../common/hidden/random.ts";

export default defineHidden({
  functions: { raita: randomSearches() },
  kind: "search",
  mayPass: ["boyer-moore", "boyer-moore-galil", "turbo-boyer-moore"],
});
