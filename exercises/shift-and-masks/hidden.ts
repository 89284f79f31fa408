import { defineHidden } from "motif-grader";
import { randomMaskPatterns } from "../_shared/hidden/masks.ts";

export default defineHidden({ functions: { shiftAndMasks: randomMaskPatterns() } });
