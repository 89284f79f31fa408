import { join } from "node:path";
import { gradeIntoFolder } from "../../../grader/commands/grade/grade-into-folder.ts";
import { recallOptions } from "../../../grader/commands/grade/options/recall.ts";
import { graderOn } from "../../../grader/commands/shared/open-grader.ts";
import { loadCourse } from "../../../grader/course/load.ts";
import { readCsv } from "../../marks/support.ts";
import { inFolder, read } from "../../support/files.ts";
import { pool } from "../../support/grading.ts";
import { makeZip } from "../../support/zip.ts";

/** One run of `grade` in a workspace, on the shared sandbox. Paths start from `root`. */
export async function runGrade(root, { input = "class", out = "out", forget, ...given } = {}) {
  const paths = Object.fromEntries(
    ["roster", "manual"].flatMap((name) => (given[name] ? [[name, join(root, given[name])]] : [])),
  );
  const recalled = await recallOptions(join(root, out), { ...given, ...paths }, forget);
  const course = loadCourse(root);
  const exercises = course.exercises.filter(({ id }) => recalled.options.exercise?.includes(id) ?? true);
  const asked = [];
  const watched = (settings) => {
    const grader = graderOn(pool, settings);
    const grade = (submission, ids) => {
      asked.push(...ids.map((id) => `${submission.id}/${id}`));
      return grader.grade(submission, ids);
    };
    return { ...grader, grade };
  };
  const request = { ...given, ...recalled.options, course, exercises, language: "en", jobs: 1, recalled };
  const { results, review } = await gradeIntoFolder(
    { ...request, input: input ? join(root, input) : undefined, out: join(root, out) },
    watched,
  );
  const changes = review.history?.justChanged ? review.history.runs[0].changes : [];
  const plain = (text) => text.replaceAll("\u00a0", " ");
  return {
    /** The `student/exercise` pairs that reached the grader. */
    asked: asked.sort(),
    marks: Object.fromEntries(results.students.map(({ name, mark }) => [name, mark.value])),
    notices: results.notices.map(plain),
    changes: changes.map(({ name, from, to, why }) => plain(`${name}: ${from} → ${to}: ${why.join("; ")}`)),
  };
}

const numbers = { Ana: 1, Bo: 2, Cy: 3, Dan: 4 };

/** A Moodle download of invented students. Each assignment numbers them from its own `base`. */
export function moodleZip(sent, base = 4800) {
  const folders = Object.entries(sent).map(([name, files]) =>
    inFolder(`${name}_${base + numbers[name]}_assignsubmission_file`, files),
  );
  return makeZip(Object.assign({}, ...folders));
}

/** Each row gives the day of March on which work was sent, if any, and the mark that Moodle has. */
export function worksheet(rows, base = 4800) {
  const lines = Object.entries(rows).map(([name, [day, mark = ""]]) => {
    const [status, time] = day ? ["Submitted", `"${day} March 2026, 10:00 AM"`] : ["No submission", "-"];
    return `Participant ${base + numbers[name]},${name},${name}@example.org,${status},${mark},20.00,${time},-`;
  });
  const header =
    "Identifier,Full name,Email address,Status,Grade,Maximum grade,Last modified (submission),Last modified (grade)";
  return [header, ...lines].join("\n");
}

export function uploaded(root, out = "out") {
  const rows = readCsv(read(root, out, "moodle-worksheet.csv"));
  return Object.fromEntries(rows.map((row) => [row["Full name"], row.Grade === "" ? null : Number(row.Grade)]));
}

export const latePolicy = { deadline: "2026-03-02", latePenalty: 10, timezone: "UTC" };
