import { defineHidden } from "motif-grader";
import { randomTablePatterns } from "../../common/hidden/boyer-moore.ts";

export default defineHidden({ functions: { badCharacterTable: randomTablePatterns } });
