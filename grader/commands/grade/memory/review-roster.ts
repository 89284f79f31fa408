// Motif knows the platform only as it was when the roster was downloaded.
import { basename, relative } from "node:path";
import { digest } from "../../../base/digest.ts";
import type { Language } from "../../../base/language.ts";
import type { StudentResult } from "../../../judge/result.ts";
import { noticeAbout } from "../../../marks/labels.ts";
import { isAmong } from "../../../marks/listed-marks.ts";
import type { PreparedClass, TrackedStudent } from "../prepare-class.ts";
import type { GradeRequest } from "../request.ts";
import { marksUpload } from "../uploads.ts";
import { memoryMessages } from "./messages.ts";
import type { ClassRecord } from "./record.ts";

export interface RosterReview extends Pick<ClassRecord, "roster"> {
  notices: string[];
  advice: string[];
}

function timeNotices(students: TrackedStudent[], language: Language): string[] {
  const messages = memoryMessages[language];
  const withOldTime = students.filter(({ listedTime, timing }) => listedTime?.old && timing?.source === "worksheet");
  return [
    ...noticeAbout(
      students.filter(({ newerListed }) => newerListed),
      messages.newerListed,
    ),
    ...noticeAbout(withOldTime, messages.oldTime),
  ];
}

/** New work for which the roster has no time, or only that of the work before. */
function isNewsToRoster({ member, listedTime }: TrackedStudent): boolean {
  return member !== undefined && member.digest !== member.before?.work?.digest && (listedTime?.old ?? true);
}

/** A mark that Motif gave, as far as the roster shows. One that the teacher gave on the platform is theirs to keep. */
function hadMark({ before, people, given }: TrackedStudent): boolean {
  return people.some(({ mark }) =>
    mark === undefined ? typeof before?.standing.mark === "number" : isAmong(mark, given),
  );
}

/** `results` are in the plan's order. */
export function reviewRoster(
  { plan, record }: PreparedClass,
  results: StudentResult[],
  { out, language }: GradeRequest,
): RosterReview {
  const { roster, students } = plan;
  const notices = timeNotices(students, language);
  if (!roster || roster.ownList) return { notices, advice: [] };
  const messages = memoryMessages[language];
  const [platform, file] = [roster.platform, basename(roster.sheet.file)];
  const content = digest(roster.sheet.rows.map(({ cells }) => cells));
  const { seen = [], outdated: wasOutdated = false } = record?.roster ?? {};
  const reused = seen.includes(content);
  const superseded = reused && seen.at(-1) !== content;
  const outdated = reused && (wasOutdated || students.some(isNewsToRoster));
  if (relative(out, roster.sheet.file) === marksUpload(plan)?.file) notices.push(messages.ownUpload(platform, file));
  else if (superseded) notices.push(messages.rosterSuperseded(file));
  else if (outdated) notices.push(messages.rosterOutdated(platform, file));
  const withdrawn = students.filter(
    (each, at) => each.people.length > 0 && results[at].mark?.value === null && hadMark(each),
  );
  return {
    roster: { seen: reused ? seen : [...seen, content], outdated },
    notices: [...notices, ...noticeAbout(withdrawn, (names) => messages.withdrawn(platform, names))],
    advice: reused && !superseded && !outdated ? [messages.rosterReused(platform, file)] : [],
  };
}
