// Decides which of a student's files answers an exercise.
import { declarationsOf, type Linker, type Program } from "../sandbox/program.ts";
import type { CompiledFile } from "../sandbox/protocol.ts";
import type { TestSuite } from "./pack/pack.ts";
import type { Candidate } from "./student-work.ts";

export interface Choice {
  candidate: Candidate;
  program: Program;
}

export function isStub(file: CompiledFile, { name, stub }: TestSuite): boolean {
  const bodies = declarationsOf(file, name).flatMap(({ body }) => body ?? []);
  return bodies.length > 0 && bodies.every((body) => body === stub);
}

export function declares(file: CompiledFile, { name }: TestSuite): boolean {
  return declarationsOf(file, name).length > 0;
}

/** Best first. An untouched stub gives way to any real attempt, so that work done in another file is not lost. */
export function chooseFiles(
  candidates: Candidate[],
  link: Linker,
  suites: TestSuite[],
): { attempts: Choice[]; untouched: Choice[] } {
  const choices = candidates
    .map((candidate) => ({ candidate, program: link(candidate.file.path) }))
    .filter(
      ({ candidate, program: [file] }) =>
        candidate.by === "name" || file.error || suites.some((suite) => declares(file, suite)),
    );
  const isUntouched = ({ program: [file] }: Choice): boolean =>
    file.empty || suites.every((suite) => isStub(file, suite));
  return { attempts: choices.filter((choice) => !isUntouched(choice)), untouched: choices.filter(isUntouched) };
}

/** The functions of one exercise may each have a file of their own. */
export function choiceFor(attempts: Choice[], suite: TestSuite, suites: TestSuite[]): Choice {
  const [best] = attempts;
  if (suites.length === 1 || best.program[0].error) return best;
  return attempts.find(({ program: [file] }) => declares(file, suite) && !isStub(file, suite)) ?? best;
}
