import { defineHidden } from "motif-grader";
import { randomPatterns } from "../_shared/hidden/patterns.ts";
import { varyPattern } from "../_shared/hidden/vary.ts";

export default defineHidden({
  functions: { failureFunction: { ...randomPatterns(), vary: varyPattern, secret: [["z".repeat(270)]] } },
});
