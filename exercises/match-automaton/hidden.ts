import { defineHidden } from "motif-grader";
import { randomPatternsOverAlphabet } from "../../common/hidden/patterns.ts";

export default defineHidden({ functions: { matchAutomaton: randomPatternsOverAlphabet() } });
