// What the teacher should know of the submissions, whatever the roster.
import { groupBy } from "../base/group-by.ts";
import type { Language } from "../base/language.ts";
import { clockTime } from "../base/text.ts";
import type { StudentEntry } from "../intake/submission.ts";
import { label, noticeAbout } from "./labels.ts";
import { enrolmentMessages } from "./messages/enrolment.ts";

export interface Sender {
  id: string;
  name: string;
  entry: StudentEntry;
}

/** As the download gives it, so that the teacher finds the attempt there. */
function shownTime(time = ""): string {
  return clockTime(time) + (time.endsWith("Z") ? " UTC" : "");
}

function detailedNotice(details: [Sender, string][], sentence: (names: string) => string): string[] {
  const names = details.map(([sender, detail]) => `${label(sender)}, ${detail}`);
  return names.length === 0 ? [] : [sentence(names.join("; "))];
}

export function attemptNotices(senders: Sender[], language: Language): string[] {
  const messages = enrolmentMessages[language];
  const repeated = senders.flatMap((sender) => (sender.entry.attempts ? { sender, ...sender.entry.attempts } : []));
  const ordered = repeated.filter(({ unordered }) => !unordered);
  return [
    ...detailedNotice(
      ordered.map(({ sender, count }) => [sender, messages.attemptOf(count, shownTime(sender.entry.submittedAt))]),
      messages.severalAttempts,
    ),
    ...detailedNotice(
      ordered.flatMap(({ sender, leftBehind }) => (leftBehind.length > 0 ? [[sender, leftBehind.join(", ")]] : [])),
      messages.leftBehind,
    ),
    ...noticeAbout(
      repeated.filter(({ unordered }) => unordered).map(({ sender }) => sender),
      messages.unorderedAttempts,
    ),
  ];
}

/** Each section may have its own copy of an assignment, but then no student is in two of them. */
export function mixedAssignmentNotices(senders: Sender[], language: Language): string[] {
  const titled = senders.map(({ entry }) => entry).filter(({ assignment }) => assignment);
  const titles = groupBy(titled, ({ platform, platformId, login, id }) => `${platform} ${platformId ?? login ?? id}`)
    .map(([, own]) => new Set(own.map(({ assignment }) => assignment)))
    .flatMap((own) => (own.size > 1 ? [...own] : []));
  return titles.length === 0 ? [] : [enrolmentMessages[language].mixedAssignments([...new Set(titles)].join("; "))];
}
