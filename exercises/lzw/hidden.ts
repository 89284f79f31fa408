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

/** What a plain object or an array holds before anything is put in it. */
const inheritedNames = [
  "__proto__",
  "__defineGetter__",
  "__defineSetter__",
  "__lookupGetter__",
  "__lookupSetter__",
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "toLocaleString",
  "toString",
  "valueOf",
  "length",
];

/**
 * Teaches a dictionary the name, then uses it. The same goes for the name less its first letters, which a dictionary
 * that puts a prefix before its keys turns into the name. A new separator each time starts a new word there.
 */
function teaching(name: string): string[] {
  const lessons = [...name.slice(1)].map((_, cut) => {
    const word = name.slice(cut);
    return [...word, ""].map((_, length) => word.slice(0, length + 2));
  });
  // Two texts, since there are only 128 separators.
  return [0, 1].map((parity) => {
    const words = lessons.filter((_, cut) => cut % 2 === parity).flat();
    return words.map((word, index) => word + characters(128)[index]).join("");
  });
}

/** More than 4,096 entries, where many real encoders stop, and then words that use the last of them. */
const long = noise(characters(), 4100) + noise(characters(), 4100).slice(-40);

function testsOf(toInput: (text: string) => unknown, copyAllowance: number, names: string[]): HiddenTests {
  const args = (text: string): unknown[] => [toInput(text)];
  const from = fc.oneof(stringOver("ab", 5, 30), nearlyPeriodic("abc", 8, 40), stringOver(awkwardCharacters, 5, 30));
  const label = { en: "a random text over 128 characters", fr: "un texte aléatoire sur 128 caractères" };
  return {
    cases: [...texts, ...names.flatMap(teaching)].map(args),
    heavy: [args(long)],
    // Few pairs come twice in such a text, so it has about as many codes as characters.
    vary: (random, input) => args(noise(characters(128), input.length, 1000 + (random % 1000))),
    secret: [
      "",
      "toString".repeat(20),
      "\0z\0\0",
      "xyxyxyxyxy",
      "__proto__".repeat(60),
      `z${teaching("hasOwnProperty")[0]}`,
    ].map(args),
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
  functions: {
    lzwEncode: testsOf((text) => text, 36, inheritedNames),
    lzwDecode: testsOf(lzwEncode, 12, ["__proto__", "hasOwnProperty"]),
  },
});
