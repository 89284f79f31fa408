// What a course's files get from "motif-grader", whether or not the course has installed it.
export * as fc from "fast-check";
export { Opaque } from "../base/values/opaque.ts";
export { Flaw } from "./answer.ts";
export { defineCourse, defineExercise, defineFunction, defineHidden } from "./define.ts";
export { show } from "./notation.ts";
