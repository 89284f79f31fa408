import { defineHidden, fc } from "motif-grader";
import { stringOver } from "../_shared/hidden/random.ts";
import { characters } from "../_shared/strings.ts";

export default defineHidden({
  functions: {
    skipTable: {
      random: [
        { from: fc.tuple(stringOver("abcde", 6, 24)), count: 10 },
        { from: fc.tuple(stringOver(characters(), 4, 16)), count: 4 },
      ],
    },
  },
});
