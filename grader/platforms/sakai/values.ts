// What Sakai writes both in its folders and in grades.csv.

/** Stands in place of a login for a group, for anonymous work, and for a login that is not ASCII. */
export function internalId(text: string): string | undefined {
  return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/.exec(text)?.[0];
}

/** `2026-03-02T10:15:07.120Z`, or `20260302101507120` in older versions. Both are in UTC. */
export function instantOf(text: string): string | undefined {
  const iso = text.trim().replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)\d{3}$/, "$1-$2-$3T$4:$5:$6Z");
  return /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(iso) ? (new Date(iso).toJSON() ?? undefined) : undefined;
}
