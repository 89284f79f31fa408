import { defineHidden } from "motif-grader";
import { randomLengths } from "../../common/hidden/lengths.ts";

export default defineHidden({ functions: { naiveWorstCase: randomLengths } });
