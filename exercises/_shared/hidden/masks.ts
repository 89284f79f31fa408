import { fc, type HiddenTests } from "motif-grader";
import { longestPattern } from "../bit-parallel.ts";
import { characters } from "../strings.ts";
import { stringOver } from "./random.ts";

export function randomMaskPatterns(): HiddenTests<[string]> {
  return {
    random: [
      { from: fc.tuple(stringOver("abcd", 5, longestPattern)), count: 8 },
      { from: fc.tuple(stringOver(characters(), 5, longestPattern)), count: 4 },
    ],
  };
}
