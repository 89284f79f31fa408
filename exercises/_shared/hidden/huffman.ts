import { fc, type HiddenTests } from "motif-grader";
import { withWeights } from "../huffman.ts";
import { awkwardCharacters } from "../strings.ts";
import { stringOver } from "./random.ts";

const weighted = fc
  .array(fc.integer({ min: 1, max: 14 }), { minLength: 3, maxLength: 8 })
  .map((weights) => withWeights(weights));

export const randomTexts: HiddenTests<[string]> = {
  secret: [["zzzzz"], [withWeights([6, 260, 7], "xyz")]],
  random: [
    { from: fc.tuple(weighted), count: 14 },
    { from: fc.tuple(stringOver(`ab${awkwardCharacters}`, 5, 30)), count: 6 },
    // A heap or a search for the two lightest trees goes wrong only among many.
    { from: fc.tuple(stringOver(`abcdefghijklmn${awkwardCharacters}`, 24, 60)), count: 12 },
  ],
};
