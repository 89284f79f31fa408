import { defineHidden } from "motif-grader";
import { randomWithMemory } from "../_shared/hidden/boyer-moore.ts";

export default defineHidden({
  functions: { boyerMooreGalil: randomWithMemory() },
  kind: "search",
});
