import { defineExercise, defineFunction } from "motif-grader";
import { huffmanCases } from "../_shared/huffman.ts";
import { optimalTree } from "./optimal-tree.ts";

export default defineExercise({
  title: { en: "The Huffman tree", fr: "L’arbre de Huffman" },
  buildsOn: ["prefix-code"],
  functions: {
    huffmanTree: defineFunction<[string]>({
      params: ["text"],
      answer: optimalTree,
      examples: [
        { args: ["abaabc"], returns: { left: { char: "a" }, right: { left: { char: "b" }, right: { char: "c" } } } },
      ],
      cases: huffmanCases,
      accepts: (text) => text !== "",
    }),
  },
});
