import { defineExercise, defineFunction } from "motif-grader";
import { compareIntegers, readIntegers } from "../_shared/numbers.ts";

export default defineExercise({
  title: { en: "LZW compression", fr: "Compression LZW" },
  freeKeys: true,
  functions: {
    lzwEncode: defineFunction<[string]>({
      params: ["text"],
      answer: { read: readIntegers, check: compareIntegers },
      examples: [{ args: ["abababa"], returns: [97, 98, 256, 258] }],
      accepts: () => true,
    }),
    lzwDecode: defineFunction<[number[]]>({
      params: ["codes"],
      examples: [{ args: [[97, 98, 256, 258]], returns: "abababa" }],
    }),
  },
});
