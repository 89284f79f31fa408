import { defineHidden } from "motif-grader";
import { randomWithMemory } from "../../common/hidden/boyer-moore.ts";

export default defineHidden({
  functions: { boyerMooreGalil: randomWithMemory() },
  kind: "search",
  mayPass: ["turbo-boyer-moore"],
});
