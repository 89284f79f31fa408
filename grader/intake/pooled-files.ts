// A shared drive gives one folder with everybody's loose files. Graded, it would pass for one student.
import { posix } from "node:path";
import { spellingKey } from "../base/file-names.ts";
import { groupBy } from "../base/group-by.ts";
import type { StudentWork } from "../judge/student-work.ts";
import { isAssignmentFolder, isGroupFolder, isSectionFolder } from "./folder-names.ts";
import type { KnownNames } from "./sections.ts";

/** More answers to one exercise than a student leaves in one folder. */
const tooManyCopies = 6;

/** The `Zoé Müller` of `name - Zoé Müller.ts`, or any part of a file's name that the roster knows. */
function signatureOf(path: string, known: KnownNames): string | undefined {
  const stem = posix.basename(path).replace(/(\.\w+)+$/, "");
  const words = stem.split(/[\s_-]+/);
  const ends = words.flatMap((_, at) => [words.slice(at).join(" "), words.slice(0, at + 1).join(" ")]);
  return ends.find((end) => known.isPerson?.(end)) ?? / - (\p{Lu}\p{L}+(?:[ -]\p{Lu}[\p{L}'’]+)+)/u.exec(stem)?.[1];
}

/** The paths of the answers to one exercise that seem to be several people's; none if the work is one student's. */
export function pooledFiles({ name, candidates }: StudentWork, known: KnownNames): string[] | undefined {
  if (known.isPerson?.(name)) return undefined;
  const fewest = [isAssignmentFolder, isSectionFolder, isGroupFolder].some((isNamed) => isNamed(name))
    ? 3
    : tooManyCopies;
  const isAnothers = (signature: string | undefined): boolean =>
    signature !== undefined && !spellingKey(name).includes(spellingKey(signature));
  return [...candidates.values()]
    .flatMap((answers) =>
      groupBy(
        answers.map(({ file }) => file.path),
        posix.dirname,
      ),
    )
    .map(([, paths]) => paths)
    .find((paths) => {
      const signatures = new Set(paths.map((path) => signatureOf(path, known)));
      return paths.length >= fewest || (signatures.size > 1 && [...signatures].some(isAnothers));
    });
}
