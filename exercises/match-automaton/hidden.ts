import { defineHidden } from "motif-grader";
import { randomPatternsOverAlphabet } from "../_shared/hidden/patterns.ts";

export default defineHidden({ functions: { matchAutomaton: randomPatternsOverAlphabet() } });
