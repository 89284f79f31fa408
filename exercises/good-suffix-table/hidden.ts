import { defineHidden } from "motif-grader";
import { randomPatterns } from "../../common/hidden/patterns.ts";

export default defineHidden({ functions: { goodSuffixTable: randomPatterns() } });
