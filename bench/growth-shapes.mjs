// The shapes that growth.mjs measures. Each has:
//   name, usual, limit     what is counted; the size called 1×; the most that Motif takes, or more than it takes
//   write(folder, size)    makes the input, unmeasured
//   prepare({ motif })     loads what any input would need, unmeasured
//   run({ motif, course, folder, size })
// `run` throws unless the work was done. It may give a `note`, and its own `seconds` and `megabytes` for a subprocess.
import { classShapes } from "./growth-class.mjs";
import { sandboxShapes } from "./growth-sandbox.mjs";
import { studentShapes } from "./growth-student.mjs";

/** `motif` has all that these files export. */
export const exposed = [
  "grader/commands/grade/similarity.ts",
  "grader/course/load.ts",
  "grader/intake/answers.ts",
  "grader/intake/open-class.ts",
  "grader/intake/read-student.ts",
  "grader/marks/fill-list.ts",
  "grader/marks/known-names.ts",
  "grader/marks/plan.ts",
  "grader/marks/roster.ts",
  "grader/marks/term/term-sheet.ts",
  "grader/platforms/index.ts",
];

export const shapes = [...studentShapes, ...sandboxShapes, ...classShapes];
