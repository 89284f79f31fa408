import { groupBy } from "../../base/group-by.ts";
import type { Language } from "../../base/language.ts";
import { readable } from "../../base/text.ts";
import type { StudentResult } from "../../judge/result.ts";

/** A student as the class page names them. */
export interface Person {
  student: StudentResult;
  /** With the id where two students share a name. */
  name: string;
  page?: string;
}

export interface Mention {
  name: string;
  href?: string;
}

/** Always a relative address, whatever the file is called. */
export function address(path: string): string {
  return readable(path).split("/").filter(Boolean).map(encodeURIComponent).join("/");
}

export function peopleOf(students: StudentResult[], language: Language): Person[] {
  const collator = new Intl.Collator(language, { numeric: true });
  return groupBy(students, ({ name }) => name)
    .flatMap(([name, namesakes]) =>
      namesakes.map((student) => ({
        student,
        name: namesakes.length > 1 ? `${name} (${student.id})` : name || student.id,
        page: student.report && address(student.report),
      })),
    )
    .sort((a, b) => collator.compare(a.name, b.name));
}

export function mention({ name, page }: Person, exerciseId?: string): Mention {
  return { name, href: page && exerciseId ? `${page}#${encodeURIComponent(exerciseId)}` : page };
}
