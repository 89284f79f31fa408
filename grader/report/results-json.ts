import type { Content } from "../base/files.ts";
import type { Results, StudentResult } from "../judge/result.ts";

/** One student a line, written as they come, so that the class is never in memory as a whole. */
export function resultsJson(heading: Omit<Results, "students">, students: AsyncIterable<StudentResult>): Content {
  return async (write) => {
    await write(JSON.stringify({ ...heading, students: [] }, null, 2).replace(/\]\n\}$/, ""));
    let separator = "";
    for await (const student of students) {
      await write(`${separator}\n    ${JSON.stringify(student)}`);
      separator = ",";
    }
    await write("\n  ]\n}\n");
  };
}
