// A roster and a download that were not fetched together give one submission's code with another's time.
import { isDeepStrictEqual } from "node:util";
import type { DateTime } from "luxon";
import { type DateSettings, parseTime } from "../../../marks/dates.ts";
import type { Student } from "../../../marks/enrol.ts";
import type { Member } from "./join-class.ts";
import type { ListedTime } from "./record.ts";

export interface TimeCheck {
  listedTime?: ListedTime;
  /** The roster shows a submission later than the work at hand. */
  newerListed?: boolean;
  /** The time to count, where the roster's is that of another submission. */
  heldTime?: DateTime<true>;
}

export function checkListedTime({ people }: Student, member: Member, dateSettings: DateSettings): TimeCheck {
  const text = people.find(({ submitted }) => submitted)?.submitted;
  const listed = text === undefined ? undefined : { text, old: false };
  const work = member.before?.work;
  const noted = work?.listedTime;
  if (!work || !noted || people.length === 0) return { listedTime: listed };
  const [then, now] = [noted.text, text ?? noted.text].map((each) => parseTime(each, dateSettings));
  const comparable = typeof then !== "string" && typeof now !== "string";
  const isLater = comparable ? now > then : text !== noted.text;
  if (!isDeepStrictEqual(member.code, work.code)) return { listedTime: listed && { ...listed, old: !isLater } };
  if (text === noted.text) return { listedTime: noted };
  // In a teacher's own list, a time that changes is a correction.
  if (!member.entry.platform || !comparable) return { listedTime: listed };
  const isFresh = !isDeepStrictEqual(member.download, work.download);
  if (isLater && (noted.old || isFresh)) return { listedTime: listed };
  // An earlier time counts as the roster gives it, but the later one is not news if it comes back.
  return { listedTime: noted, newerListed: isLater, heldTime: isLater || text === undefined ? then : undefined };
}
