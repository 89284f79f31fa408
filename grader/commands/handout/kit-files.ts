// Everything that a kit holds, in memory.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import Handlebars from "handlebars";
import { groupBy } from "../../base/group-by.ts";
import { packageRoot, packageVersion } from "../../base/installation.ts";
import { portablePath } from "../../base/paths.ts";
import { readStatement, readStub } from "../../course/exercise-files.ts";
import { readText } from "../../course/modules.ts";
import { inLanguage } from "../../course/text.ts";
import { feedbackMessages } from "../../report/messages/feedback.ts";
import { answerFileName, defaultRuntime } from "../../sandbox/runtimes/index.ts";
import type { CourseRequest } from "../shared/course-request.ts";
import { standaloneFiles } from "../shared/standalone-files.ts";
import { graderFolder, type KitFiles } from "./manifest.ts";
import { publicCourse, publishablePath } from "./public-course.ts";

/** Templates have other names, since npm leaves some dot-files out of a package. */
const copied = {
  ".gitignore": "gitignore",
  ".gitattributes": "gitattributes",
  ".npmrc": "npmrc",
  ".github/workflows/motif.yml": "github.yml",
  ".gitlab-ci.yml": "gitlab.yml",

  [`${graderFolder}/classroom50/autograder.py`]: "autograder.py",
};

const linkedPicture = /(?<=\]\(|\bsrc=")(?![a-z]+:|\/)[^\s)"]+\.(?:png|jpe?g|gif|svg|webp|pdf)(?=[\s)"])/gi;

export function workPath(id: string): string {
  return `src/${answerFileName(id)}`;
}

function template(name: string): string {
  return readText(join(packageRoot, "templates", "kit", name));
}

/** The grader is a local dependency, so that `npm install` links its command without a registry. */
function packageFiles(): [string, string][] {
  const command = `node ${graderFolder}/dist/motif.js check`;
  const [name, graderName] = ["motif-exercises", "motif-grader"];
  const devDependencies = { [graderName]: `file:${graderFolder}` };
  const engines = { node: ">=20.19" };
  const grader = { name: graderName, version: packageVersion(), bin: { motif: "dist/motif.js" } };
  const scripts = { test: command, watch: `${command} --watch`, feedback: `${command} --out feedback` };
  const packages = {
    "": { name, devDependencies, engines },
    [graderFolder]: { name: graderName, version: grader.version, dev: true, bin: grader.bin },
    [`node_modules/${graderName}`]: { resolved: graderFolder, link: true },
  };
  return Object.entries({
    "package.json": { name, private: true, type: "module", engines, scripts, devDependencies },
    "package-lock.json": { name, lockfileVersion: 3, requires: true, packages },
    [`${graderFolder}/package.json`]: { ...grader, private: true, type: "module" },
  }).map(([path, value]) => [path, `${JSON.stringify(value, null, 2)}\n`]);
}

function readme({ course, exercises, language }: CourseRequest): string {
  const tracks = groupBy(exercises, ({ track }) =>
    track ? inLanguage(track, language) : feedbackMessages[language].otherTrack,
  ).map(([title, members]) => ({
    title,
    exercises: members.map(({ id, definition }) => ({ id, title: inLanguage(definition().title, language) })),
  }));
  const traceable = exercises.find(({ definition }) =>
    Object.values(definition().functions).some(({ replay, params }) => replay && params.join() === "text,pattern"),
  );
  const view = { title: inLanguage(course.title, language), first: exercises[0].id, traceable: traceable?.id, tracks };
  return Handlebars.compile(template(`README.${language}.hbs`), { noEscape: true })(view);
}

/** The statement, and the pictures that it shows. */
function statementFiles({ course, language }: CourseRequest, id: string): KitFiles {
  const files: KitFiles = new Map();
  const text = readStatement(course, id, language).replace(linkedPicture, (link) => {
    const file = join(course.folder, "exercises", id, link);
    if (!existsSync(file) || !statSync(file).isFile()) return link;
    const path = posix.join("pictures", publishablePath(course, file, `exercises/${id}`, language));
    files.set(`statements/${path}`, readFileSync(file));
    return path;
  });
  return files.set(`statements/${id}.md`, text);
}

export async function kitFiles(options: CourseRequest): Promise<KitFiles> {
  const { course, exercises } = options;
  const grader: KitFiles = new Map([
    ...(await publicCourse(options)),
    ...standaloneFiles().map((file) => [portablePath(packageRoot, file), readFileSync(file)] as const),
  ]);

  return new Map([
    ...[...grader].map(([path, content]) => [`${graderFolder}/${path}`, content] as const),
    ...Object.entries(copied).map(([path, name]) => [path, template(name)] as const),
    ...Object.entries(defaultRuntime.editorFiles(graderFolder)),
    ...packageFiles(),
    ["README.md", readme(options)],
    ...exercises.flatMap(({ id }) => [...statementFiles(options, id)]),
    ...exercises.map(({ id }) => [workPath(id), readStub(course, id).text] as const),
  ]);
}
