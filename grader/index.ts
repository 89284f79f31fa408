// The public API: what a course, or a program that reads results, imports from "motif-grader".
export type { Answer } from "./course/answer.ts";
export * from "./course/api.ts";
export type {
  Cost,
  CourseDefinition,
  ExerciseDefinition,
  Family,
  FunctionDefinition,
  HiddenDefinition,
  HiddenTests,
  Rule,
  Slip,
} from "./course/define.ts";
export type { Figure, TreeNode } from "./course/figure.ts";
export type { RunProperty, RunShape, SeenComparison, SeenRun } from "./course/run-shape.ts";
export type { Text } from "./course/text.ts";
export type { ExerciseResult, Results, Status, StudentResult } from "./judge/result.ts";
