// Values as an author writes them: a course is in TypeScript, whatever language its students use.
export { show, showCall } from "../sandbox/runtimes/javascript/show.ts";
