// The zip for "Upload multiple feedback files in a zip".
import type { Student } from "../../marks/enrol.ts";
import type { Roster } from "../../marks/roster.ts";
import { platformName } from "./messages.ts";

/**
 * The number is the download's own, which for a group is the group's. Moodle splits the path on `_`, and the older
 * versions need five pieces. It skips base names that start with `.` or `~`, so the name goes in a folder.
 */
export function feedbackPaths({ entry, people, name }: Student, roster: Roster | undefined): string[] {
  if (!entry) return [];
  const listed = roster?.platform === platformName ? people.map(({ id }) => id) : [];
  const numbers = entry.platform === platformName ? [entry.platformId] : listed;
  const safeName = name.replace(/[^\p{L}\p{N}-]+/gu, " ").trim() || "Participant";
  return numbers.filter(Boolean).map((number) => `${safeName}_${number}_assignsubmission_file_/feedback.html`);
}
