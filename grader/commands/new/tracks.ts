import { Node, Project, SyntaxKind } from "ts-morph";

/** The course file with `id` at the end of its last track; `undefined` where no track is written out as a list. */
export function withExercise(source: string, id: string): string | undefined {
  // The parser drops a byte order mark, which would shift every position.
  const file = new Project({ useInMemoryFileSystem: true }).createSourceFile(
    "course.ts",
    source.replace(/^\uFEFF/, " "),
  );
  const list = file
    .getDescendantsOfKind(SyntaxKind.PropertyAssignment)
    .findLast((property) => /^["']?exercises["']?$/.test(property.getName()))
    ?.getInitializer();
  if (!Node.isArrayLiteralExpression(list)) return undefined;
  const last = list.getElements().at(-1);
  const at = last ? last.getEnd() : list.getStart() + 1;
  const lineBreak = last && /\r?\n[ \t]*$/.exec(source.slice(0, last.getStart()))?.[0];
  return `${source.slice(0, at)}${last ? `,${lineBreak ?? " "}` : ""}"${id}"${source.slice(at)}`;
}
