// The inputs of `decode` are made by encoding, so the visible cases stand here too.
import { defineHidden, type Family, fc, type HiddenTests } from "motif-grader";
import { encode } from "../../reference/prefix-code/solution.ts";
import type { Tree } from "../_shared/codes.ts";
import { stringOver } from "../_shared/hidden/random.ts";
import { changeFrom, disguised } from "../_shared/hidden/vary.ts";
import { awkwardCharacters, characters, noise } from "../_shared/strings.ts";

type Args = [string, Tree];

/** `share` of the symbols go left at each node. */
function treeOf(symbols: string, share: number): Tree {
  if (symbols.length === 1) return { char: symbols };
  const cut = Math.min(symbols.length - 1, Math.max(1, Math.round(symbols.length * share)));
  return { left: treeOf(symbols.slice(0, cut), share), right: treeOf(symbols.slice(cut), share) };
}

const shapes: [string, number][] = [
  ["ab", 0],
  ["abc", 1],
  ["abcd", 0.5],
  ["10", 0],
  [awkwardCharacters, 0.4],
  [characters(196), 0],
];
const cases: Args[] = [
  ...shapes.flatMap(([symbols, share]) =>
    ["", symbols[0], symbols.slice(-2), noise(symbols, 12)].map((text): Args => [text, treeOf(symbols, share)]),
  ),
  [awkwardCharacters, treeOf(awkwardCharacters, 0.4)],
  [noise("abc", 260), treeOf("abc", 0)],
];
const random = fc
  .tuple(fc.shuffledSubarray([...`abcde${awkwardCharacters}`], { minLength: 2 }), fc.integer({ min: 1, max: 9 }))
  .chain(([symbols, tenths]) =>
    fc.tuple(stringOver(symbols.join(""), 1, 12), fc.constant(treeOf(symbols.join(""), tenths / 10))),
  );

// The text uses the last leaves, which a search reaches last.
const family: Family<Args> = {
  label: {
    en: "longer and longer texts, with a tree of 256 leaves",
    fr: "des textes de plus en plus longs, avec un arbre à 256 feuilles",
  },
  sizes: [4, 36],
  input: (n) => [noise(characters(240), n), treeOf(characters(), 0.5)],
  copyAllowance: 16,
};

function testsOf(toArgs: (args: Args) => unknown[]): HiddenTests {
  return { cases: cases.map(toArgs), random: [{ from: random.map(toArgs), count: 12 }] };
}

const encoded = ([text, tree]: Args): Args => [encode(text, tree), tree];

function otherInput(random: number, length: number): Args {
  const symbols = disguised(characters(changeFrom(random)), random);
  return [noise(symbols.slice(-16), length, 1000 + (random % 1000)), treeOf(symbols, 0.5)];
}

export default defineHidden({
  functions: {
    codeTable: testsOf(([, tree]) => [tree]),
    encode: {
      ...testsOf((args) => args),
      cost: { families: [family] },
      vary: (drawn, text) => otherInput(drawn, text.length),
    },
    decode: {
      ...testsOf(encoded),
      cost: { families: [{ ...family, input: (n) => encoded(family.input(n)) }] },
      // Each of 256 leaves takes 8 bits.
      vary: (drawn, bits) => encoded(otherInput(drawn, bits.length / 8)),
    },
  },
});
