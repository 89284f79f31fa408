import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { startMotif } from "../support/command.ts";
import { scratchFolder } from "../support/files.ts";
import { grade, gradeInFrench } from "../support/grading.ts";

const onFrenchSystem = (...args) => startMotif(args, { LC_ALL: "fr_FR.UTF-8" }).ended;

it("the compiler's errors and warnings follow the language", async () => {
  const [broken, mistyped] = ["export function kmp(text: string {", "export const kmp = (): string[] => nothing;"];
  expect((await gradeInFrench("kmp", broken)).message).toContain("',' attendu.");
  expect((await grade("kmp", broken)).message).toContain("',' expected.");
  expect((await gradeInFrench("kmp", mistyped)).warnings[0].message).toBe("Le nom 'nothing' est introuvable.");
  expect((await gradeInFrench("kmp", { "kmp.js": "function kmp() { with (Math) {} }" })).message).toContain(
    "interdite",
  );
});

it("no help is left in English", async () => {
  const { stdout: overview } = await onFrenchSystem("--help");
  const commands = [...overview.matchAll(/^ {2}([a-z]+) /gm)]
    .map(([, name]) => [name])
    .filter(([name]) => name !== "help");
  expect(commands.length).toBeGreaterThanOrEqual(12);
  for (const command of [[], ...commands, ["export", "gradescope"]]) {
    const { stdout } = await onFrenchSystem(...command, "--help");
    expect(stdout).toMatch(/^Utilisation/);
    expect(stdout).not.toMatch(/(?<![-\w])(the|default|choices|for|and|your)\b/);
  }
});

it.each([
  [["check", "absent"], "motif: absent n’existe pas."],
  [["check", "--wach"], "option inconnue '--wach'\n(Vouliez-vous dire --watch"],
  [["chek"], "commande inconnue 'chek'"],
  [["show"], "il manque l’argument 'id'"],
  [["show", "a", "b"], "trop d’arguments, 2 au lieu de 1"],
  [["race"], "il manque l’option '--text <file>'"],
  [["check", "--out"], "demande une valeur"],
  [["check", "--watch", "--github"], "est incompatible avec '--github'"],
  [["verify", "--jobs", "0"], "la valeur '0' ne convient pas à l’option '--jobs <n>'. Il faut un entier"],
  [["check", "--lang", "en", "absent"], "absent does not exist."],
])("wrong usage %j is explained", async (args, message) => {
  expect(await onFrenchSystem(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

it("--lang fr is enough on an English system", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "kmp.ts"), "export function kmp() {}");
  const { stderr } = await startMotif(["grade", folder, "--out", join(folder, "out"), "--lang=fr"]).ended;
  expect(stderr).toContain("ressemble au travail d’un seul étudiant");
});
