import { defineHidden } from "motif-grader";
import { randomPatterns } from "../_shared/hidden/patterns.ts";

export default defineHidden({ functions: { failureFunction: { ...randomPatterns(), secret: [["z".repeat(270)]] } } });
