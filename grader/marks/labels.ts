// How notices name students.

export function label({ id, name }: { id: string; name: string }): string {
  // In a download, an id is usually the name, then `_` and a number, or a login in brackets.
  const [, number, login] = /_(\d+)$|,.*\S\(([^()]+)\)$/.exec(id) ?? [];
  return id === name ? name : `${name} (${number ?? login ?? id})`;
}

/** One sentence that names all who are concerned, or none. Only the terminal cuts it short. */
export function noticeAbout(concerned: { id: string; name: string }[], sentence: (names: string) => string): string[] {
  return concerned.length === 0 ? [] : [sentence(concerned.map(label).join("; "))];
}
