import { defineHidden, fc } from "motif-grader";

const lengths = fc.tuple(fc.integer({ min: 1, max: 60 }), fc.nat(200)).map(([m, more]) => [m + more, m]);

export default defineHidden({ functions: { naiveWorstCase: { random: [{ from: lengths, count: 20 }] } } });
