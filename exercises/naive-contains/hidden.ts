import { defineHidden, fc } from "motif-grader";
import { nearlyPeriodic, searchInput, stringOver } from "../_shared/hidden/random.ts";
import { characters } from "../_shared/strings.ts";

export default defineHidden({
  functions: {
    naiveContains: {
      secret: [["xyz", "xy"]],
      random: [
        { from: fc.tuple(stringOver("ab", 8, 24), stringOver("ab", 4, 5)), count: 30 },
        { from: searchInput(nearlyPeriodic("abc", 4, 12), "abc", 3), count: 16 },
        { from: searchInput(stringOver(characters(), 3, 40), characters(), 3), count: 6 },
      ],
    },
  },
});
