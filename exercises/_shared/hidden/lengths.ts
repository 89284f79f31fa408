import { fc, type HiddenTests } from "motif-grader";
import type { Lengths } from "../worst-case.ts";

const lengths = fc.tuple(fc.integer({ min: 1, max: 60 }), fc.nat(200)).map(([m, more]): Lengths => [m + more, m]);

export const randomLengths: HiddenTests<Lengths> = { secret: [[9, 2]], random: [{ from: lengths, count: 20 }] };
