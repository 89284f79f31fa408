// The public API: what a course imports from "motif-grader".
export * as fc from "fast-check";
export { Opaque } from "./base/values/opaque.ts";
export { type Answer, Flaw } from "./course/answer.ts";
export {
  type Cost,
  type CourseDefinition,
  defineCourse,
  defineExercise,
  defineFunction,
  defineHidden,
  type ExerciseDefinition,
  type Family,
  type FunctionDefinition,
  type HiddenDefinition,
  type HiddenTests,
  type Rule,
  type Slip,
  type Text,
} from "./course/define.ts";
export type { Figure, TreeNode } from "./course/figure.ts";
export type { ExerciseResult, Results, Status, StudentResult } from "./judge/result.ts";
export { show } from "./sandbox/runtimes/javascript/show.ts";
