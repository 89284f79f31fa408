import { defineHidden, fc } from "motif-grader";
import { nearlyPeriodic, stringOver } from "../../common/hidden/random.ts";
import { awkwardCharacters } from "../../common/strings.ts";

function shuffled(alphabet: string): fc.Arbitrary<string> {
  return fc.shuffledSubarray([...alphabet], { minLength: alphabet.length }).map((letters) => letters.join(""));
}

export default defineHidden({
  functions: {
    matchAutomaton: {
      random: [
        { from: fc.tuple(stringOver("ab", 5, 12), shuffled("abc")), count: 12 },
        { from: fc.tuple(nearlyPeriodic("abc", 5, 14), shuffled("abc")), count: 12 },
        { from: fc.tuple(nearlyPeriodic(awkwardCharacters, 4, 8), shuffled(awkwardCharacters)), count: 3 },
      ],
    },
  },
});
