import { defineHidden } from "motif-grader";
import { randomPatterns } from "../../common/hidden/patterns.ts";

export default defineHidden({ functions: { failureFunction: { ...randomPatterns(), secret: [["z".repeat(270)]] } } });
