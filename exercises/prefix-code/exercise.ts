import { defineExercise, defineFunction } from "motif-grader";
import { readCodes, symbolsOf, type Tree } from "../_shared/codes.ts";

const tree: Tree = { left: { char: "a" }, right: { left: { char: "b" }, right: { char: "c" } } };

export default defineExercise({
  title: { en: "Prefix codes", fr: "Codes préfixes" },
  freeKeys: true,
  functions: {
    codeTable: defineFunction<[Tree]>({
      params: ["tree"],
      answer: { read: (returned, given) => readCodes(returned, symbolsOf(given)) },
      examples: [{ args: [tree], returns: { a: "0", b: "10", c: "11" } }],
    }),
    encode: defineFunction<[string, Tree]>({
      params: ["text", "tree"],
      examples: [{ args: ["abaabc", tree], returns: "010001011" }],
      accepts: (text, given) => [...text].every((char) => symbolsOf(given).includes(char)),
    }),
    decode: defineFunction<[string, Tree]>({
      params: ["bits", "tree"],
      examples: [{ args: ["010001011", tree], returns: "abaabc" }],
    }),
  },
});
