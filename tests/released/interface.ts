// What programs can rely on, read off a build. fixtures/README.md says how a release is recorded with it.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execaNode } from "execa";

/** Each command, and each of its flags as `check --out <value>`. */
export async function commandLines(motif, path = []) {
  const { stdout } = await execaNode(motif, [...path, "--help"], { env: { LC_ALL: "C" } });
  const flags = [...stdout.matchAll(/^ {2}((?:-\w, )?--[\w-]+)( <)?/gm)].flatMap(([, names, takesValue]) =>
    names.split(", ").map((name) => [...path, name, ...(takesValue ? ["<value>"] : [])].join(" ")),
  );
  const listed = stdout.split("\nCommands:\n")[1]?.split("\n\n")[0] ?? "";
  const commands = [...listed.matchAll(/^ {2}([a-z-]+)/gm)].map(([, name]) => name).filter((name) => name !== "help");
  const below = await Promise.all(commands.map((name) => commandLines(motif, [...path, name])));
  return [...flags, ...below.flat()];
}

/** Each field of a document, as `entries[].steps: number`. */
function fieldsOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return value === null ? [] : [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
}

/** The fields of the documents that have no schema. `folder` is an empty one to work in. */
export async function jsonFields(motif, fixtures, folder) {
  cpSync(join(fixtures, "course"), join(folder, "course"), { recursive: true });
  cpSync(join(fixtures, "equivalent", "solution.ts"), join(folder, "course/reference/total/solution.ts"));
  writeFileSync(join(folder, "kmp.js"), "const kmp = () => [0];");
  writeFileSync(join(folder, "genome.fa"), ">one\nGGACA\n");
  const run = async (line) => (await execaNode(motif, line.split(" "), { cwd: folder, reject: false })).stdout;
  const documents = {
    list: await run("list --json"),
    verify: await run("verify --course course --mutants --json"),
    race: await run("race kmp.js --text genome.fa --pattern ACA --exercise kmp --jobs 1 --json"),
    check: await run("check kmp.js --json --classroom50 result.json"),
    classroom50: readFileSync(join(folder, "result.json"), "utf8"),
  };
  return [...new Set(Object.entries(documents).flatMap(([name, text]) => fieldsOf(JSON.parse(text), name)))];
}

/** Each place in a JSON Schema, with the types and the values that it allows. */
export function schemaFields(schema, path = "") {
  const { properties = {}, required = [], items, anyOf, oneOf, type, enum: values = [], $defs = {} } = schema;
  return [
    ...(type ? [`${path}: ${type}`] : []),
    ...[...values, ...("const" in schema ? [schema.const] : [])].map((value) => `${path} = ${value}`),
    ...required.map((name) => `${path}.${name} is always there`),
    ...Object.entries({ ...properties, ...$defs }).flatMap(([name, part]) => schemaFields(part, `${path}.${name}`)),
    ...(items ? schemaFields(items, `${path}[]`) : []),
    ...(anyOf ?? oneOf ?? []).flatMap((part) => schemaFields(part, path)),
  ];
}
