import { defineHidden } from "motif-grader";
import { randomWithMemory } from "../../common/hidden/boyer-moore.ts";

export default defineHidden({
  functions: { turboBoyerMoore: randomWithMemory() },
  kind: "search",
  mayPass: [],
});
