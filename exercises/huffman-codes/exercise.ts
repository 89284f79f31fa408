import { defineExercise, defineFunction } from "motif-grader";
import { huffmanCases } from "../_shared/huffman.ts";
import { optimalCode } from "./optimal-code.ts";

export default defineExercise({
  title: { en: "Huffman codes", fr: "Codes de Huffman" },
  buildsOn: ["prefix-code"],
  functions: {
    huffmanCodes: defineFunction<[string]>({
      params: ["text"],
      answer: optimalCode,
      examples: [{ args: ["abaabc"], returns: { a: "0", b: "10", c: "11" } }],
      cases: [[""], ...huffmanCases],
      accepts: () => true,
    }),
  },
});
