// The inputs of `lzwDecode` are made by encoding, so the visible cases stand here too.
import { defineHidden, fc, type HiddenTests } from "motif-grader";
import { lzwEncode } from "../../reference/lzw/solution.ts";
import { nearlyPeriodic, stringOver } from "../_shared/hidden/random.ts";
import { awkwardCharacters, characters, noise } from "../_shared/strings.ts";

const texts = [
  ...[
    "",
    "a",
    "aa",
    "ab",
    "aaa",
    "aaaa",
    "abab",
    "aabaab",
    "abcabcabcabc",
    "\0",
    "\0a",
    "a\0\0\0",
    " ",
    "0",
    "256256",
    "abracadabra",
  ],
  awkwardCharacters.repeat(3),
  "valueOf".repeat(16),
  characters() + characters(250),
];

/** More than 4,096 entries, where many real encoders stop, and then words that use the last of them. */
const long = noise(characters(), 4100) + noise(characters(), 4100).slice(-40);

function testsOf(toInput: (text: string) => unknown, copyAllowance: number): HiddenTests {
  const args = (text: string): unknown[] => [toInput(text)];
  const from = fc.oneof(stringOver("ab", 5, 30), nearlyPeriodic("abc", 8, 40), stringOver(awkwardCharacters, 5, 30));
  const label = { en: "a random text over 128 characters", fr: "un texte aléatoire sur 128 caractères" };
  return {
    cases: texts.map(args),
    heavy: [args(long)],
    secret: ["", "toString".repeat(20), "\0z\0\0", "xyxyxyxyxy"].map(args),
    random: [{ from: from.map(args), count: 12 }],
    // The costliest accepted style copies its dictionary at each step, so this leaves less room than usual.
    cost: {
      families: [
        {
          label,
          sizes: [16, 48, 112],
          input: (n) => args(noise(characters(128), n)),
          tolerance: { steps: 2.5 },
          copyAllowance,
        },
      ],
    },
  };
}

// A trie whose nodes are arrays of 256 takes 32 steps for each new word.
export default defineHidden({
  functions: { lzwEncode: testsOf((text) => text, 36), lzwDecode: testsOf(lzwEncode, 12) },
});
