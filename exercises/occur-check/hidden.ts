import { defineHidden, fc } from "motif-grader";
import { stringOver } from "../_shared/hidden/random.ts";
import { changeFrom, disguised } from "../_shared/hidden/vary.ts";
import { characters } from "../_shared/strings.ts";

/** The pattern between two other strings, whole or with one character drawn again. */
function planted(alphabet: string, longest: number): fc.Arbitrary<[string, string, number]> {
  const around = stringOver(alphabet, 0, 12);
  const change = fc.option(fc.tuple(fc.nat(), fc.constantFrom(...alphabet)), { freq: 3 });
  return fc.tuple(around, stringOver(alphabet, 1, longest), around, change).map(([before, pattern, after, edit]) => {
    const window = [...pattern];
    if (edit) window[edit[0] % window.length] = edit[1];
    return [before + window.join("") + after, pattern, before.length];
  });
}

/** The text stops `missing` characters short of the pattern's end. */
function atTheEnd(missing: number): fc.Arbitrary<[string, string, number]> {
  return fc
    .tuple(stringOver("abc", 0, 12), stringOver("abc", 2, 8))
    .map(([before, pattern]) => [before + pattern.slice(0, pattern.length - missing), pattern, before.length]);
}

export default defineHidden({
  functions: {
    occurCheck: {
      // A stray letter comes first, and the pattern is a little longer.
      vary(random, text, pattern, position) {
        const longer = "a".repeat(changeFrom(random));
        return [disguised(`z${longer}${text}`, random), disguised(longer + pattern, random), position + 1];
      },
      secret: [["zxyy", "yyy", 1]],
      random: [
        { from: planted("abc", 8), count: 30 },
        { from: planted(characters(), 40), count: 14 },
        { from: atTheEnd(0), count: 3 },
        { from: atTheEnd(1), count: 3 },
      ],
    },
  },
});
