import { defineHidden } from "motif-grader";
import { randomPatterns } from "../_shared/hidden/patterns.ts";

export default defineHidden({ functions: { goodSuffixTable: randomPatterns() } });
