import { defineHidden } from "motif-grader";
import { randomTablePatterns } from "../_shared/hidden/boyer-moore.ts";

export default defineHidden({ functions: { lastOccurrence: randomTablePatterns } });
