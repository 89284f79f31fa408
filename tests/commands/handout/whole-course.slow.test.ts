// A kit of the whole course holds no answer, and still agrees with the teacher.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { fromWire } from "../../../grader/base/values/wire.ts";
import { openGrader } from "../../../grader/commands/shared/open-grader.ts";
import { readMistakes, readReference, readStub, readVariants } from "../../../grader/course/exercise-files.ts";
import { loadCourse } from "../../../grader/course/load.ts";
import { motifIn } from "../../support/command.ts";
import { filesIn, read, sharedFolder } from "../../support/files.ts";
import { course } from "../../support/grading.ts";
import { handout, motifOf } from "./support.ts";

const scratch = sharedFolder();
const kit = join(scratch, "kit");
const exercises = course.exercises;
const answersTo = (id: string) => [
  readReference(course, id),
  ...readVariants(course, id),
  ...readMistakes(course, id).map(({ file }) => file),
];

beforeAll(() => handout(kit, "--exercise", exercises.map(({ id }) => id).join()));

test("no file of the kit is secret, holds part of an answer, or is an archive", () => {
  const paths = filesIn(kit);
  expect(
    paths.filter((path) => /(?:^|\/)(?:reference\/|hidden[./]|node_modules)|\.(?:zip|t?gz|map)$/.test(path)),
  ).toEqual([]);

  const squeeze = (text: string) => text.replace(/\s+|\\n/g, "");
  const published = squeeze(paths.map((path) => read(kit, path)).join(""));
  const hidden = exercises.map(({ id }) => read(course.folder, "exercises", id, "hidden.ts"));
  const secrets = [...exercises.flatMap(({ id }) => answersTo(id).map(({ text }) => text)), ...hidden];
  // The end of a file is code of its own: its start may be a hint, or a signature that the stub shares.
  const sample = (text: string) => squeeze(text.replace(/^\s*(?:\/\/|\/\*\*|\*).*$/gm, "")).slice(-160);
  expect(secrets.map(sample).filter((code) => published.includes(code))).toEqual([]);
  expect(published).toContain(sample(readStub(course, "kmp").text));
});

test("the bundled libraries' licences travel with the kit", () => {
  const notices = read(kit, ".motif/dist/THIRD-PARTY-LICENSES.txt");
  for (const name of ["typescript", "ts-morph", "quickjs-emscripten-core", "zod"])
    expect(notices).toContain(`\n${name} `);
  expect(notices).toContain("Permission is hereby granted");
});

test("every reference, variant and mistake gets the teacher's verdict", async () => {
  const graders = [course, loadCourse(join(kit, ".motif"))].map((each) =>
    openGrader({ course: each, exercises: each.exercises, language: "en", jobs: 1 }),
  );
  // The nth submission answers every exercise with its nth file.
  const answers = exercises.map(({ id }) => ({ id, files: answersTo(id) }));
  try {
    for (let turn = 0; answers.some(({ files }) => files[turn]); turn++) {
      const sent = answers.flatMap(({ id, files }) => (files[turn] ? { id, ...files[turn] } : []));
      const files = sent.map(({ id, path, text }) => ({ path: id + path.slice(-3), text }));
      const [teacher, student] = await Promise.all(
        graders.map(async (grader) => {
          const ids = sent.map(({ id }) => id);
          const { result } = await grader.grade({ id: "s", name: "s", files, problems: [] }, ids);
          return result.exercises.map(({ status, score }, index) => `${sent[index].path} ${status} ${score}`);
        }),
      );
      expect.soft(student).toEqual(teacher);
      expect(teacher.join()).not.toContain("grader-error");
      expect(teacher).toHaveLength(sent.length);
    }
  } finally {
    await Promise.all(graders.map((grader) => grader.close()));
  }
}, 3_600_000);

test("answers copied from the kit's pack pass there, and fail the teacher's run", async () => {
  const [{ cases, heavy, cost }] = JSON.parse(read(kit, ".motif/packs/border-chain.json")).functions;
  const known = [...cases, ...heavy, ...(cost?.families.flatMap(({ points }) => points) ?? [])];
  const table = known.map(({ args, expected }) => [fromWire(args[0]), fromWire(expected)]);
  const work = join(scratch, "copied");
  mkdirSync(work);
  const source = `const known = new Map(${JSON.stringify(table)});\nexport const borders = (word) => known.get(word) ?? [];`;
  writeFileSync(join(work, "border-chain.js"), source);
  const statusOf = ({ stdout }) => JSON.parse(stdout).students[0].exercises[0].status;
  expect(statusOf(await motifOf(kit, "check", work, "--json"))).toBe("passed");
  expect(statusOf(await motifIn(scratch, "check", work, "--json"))).toBe("wrong-answer");
});
