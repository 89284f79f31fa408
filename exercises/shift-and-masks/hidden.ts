import { defineHidden } from "motif-grader";
import { randomMaskPatterns } from "../../common/hidden/masks.ts";

export default defineHidden({ functions: { shiftAndMasks: randomMaskPatterns() } });
