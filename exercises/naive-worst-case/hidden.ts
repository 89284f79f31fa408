import { defineHidden } from "motif-grader";
import { randomLengths } from "../_shared/hidden/lengths.ts";

export default defineHidden({ functions: { naiveWorstCase: randomLengths } });
