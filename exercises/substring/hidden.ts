import { defineHidden, fc } from "motif-grader";
import { stringOver } from "../_shared/hidden/random.ts";
import { characters } from "../_shared/strings.ts";

const pieces = stringOver(characters(), 4, 40).chain((text) =>
  fc.tuple(fc.constant(text), fc.nat(text.length), fc.nat(text.length)),
);

export default defineHidden({ functions: { subString: { random: [{ from: pieces, count: 40 }] } } });
