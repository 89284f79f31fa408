// Joins a download to the class that the folder holds. Those who are not in it keep the work that they sent before.

import { posix } from "node:path";
import { UsageError } from "../../../base/errors.ts";
import { isAttemptFolder } from "../../../intake/attempt-names.ts";
import { inClassOrder } from "../../../intake/entries.ts";
import { withoutArchiveExtension } from "../../../intake/file-kinds.ts";
import { isGroupFolder, isSectionFolder } from "../../../intake/folder-names.ts";
import type { ClassIntake, StudentEntry } from "../../../intake/submission.ts";
import { label, noticeAbout } from "../../../marks/labels.ts";
import type { Roster } from "../../../marks/roster.ts";
import type { GradeRequest } from "../request.ts";
import { loadWork } from "../store/saved-work.ts";
import type { Survey, Surveyor } from "../survey.ts";
import { memoryMessages } from "./messages.ts";
import type { ClassRecord, Download, StudentRecord, WorkRecord } from "./record.ts";
import { pairWithRecords } from "./same-student.ts";

export interface Member extends Survey {
  download: Download;
  /** Their work comes from the folder, and not from this download. */
  kept: boolean;
  before?: StudentRecord;
}

export interface Arrival {
  intake: ClassIntake;
  download: Download;
  surveys: Survey[];
}

export interface JoinedClass {
  intake: ClassIntake;
  members: Member[];
  unplaced: ClassRecord["unplaced"];
  notices: string[];
}

type WithWork = StudentRecord & { work: WorkRecord };

const hasWork = (student: StudentRecord | undefined): student is WithWork => student?.work !== undefined;

function savedEntry(student: WithWork, { out, language }: GradeRequest): StudentEntry {
  const { id, name, work } = student;
  const read: StudentEntry["read"] = async () => {
    const saved = await loadWork(out, work.digest);
    if (!saved) throw new UsageError(memoryMessages[language].workGone(label(student)));
    return { ...saved, id, name };
  };
  return { ...work.facts, id, name, read };
}

async function keptMember(before: WithWork, request: GradeRequest, survey: Surveyor): Promise<Member> {
  return { ...(await survey(savedEntry(before, request))), download: before.work.download, kept: true, before };
}

/** As when the first download is graded again, after a resubmission came in another. */
function isOlder({ entry, digest }: Survey, { work }: WithWork, download: Download): boolean {
  if (digest === work.digest) return false;
  if (entry.submittedAt && work.facts.submittedAt) return entry.submittedAt < work.facts.submittedAt;
  return work.download.path !== download.path && work.earlier.includes(digest);
}

/** A platform names every download alike and loses no student, but a teacher may take one out of their own folder. */
function wasTakenOut({ work }: WithWork, download: Download): boolean {
  return work.download.path === download.path && !work.facts.platform;
}

/** In plain folders, nothing tells a student who moved from a namesake. */
function changesSection({ entry, before, download, digest }: Member): boolean {
  if (entry.platform || !hasWork(before) || before.work.digest === digest) return false;
  const names = [before.work.download, download].map(({ path }) => withoutArchiveExtension(posix.basename(path)));
  return (
    names[0] !== names[1] &&
    names.every((name) => (isSectionFolder(name) || isGroupFolder(name)) && !isAttemptFolder(name))
  );
}

/** The class as the folder holds it, for a run that names no download. */
export async function heldClass(
  record: ClassRecord | undefined,
  request: GradeRequest,
  survey: Surveyor,
): Promise<JoinedClass> {
  const members: Member[] = [];
  for (const before of record?.students.filter(hasWork) ?? []) members.push(await keptMember(before, request, survey));
  if (!record?.layout || members.length === 0)
    throw new UsageError(memoryMessages[request.language].nothingToRegrade(request.out));
  const { layout, unplaced } = record;
  const students = inClassOrder(members.map(({ entry }) => entry));
  return { intake: { layout, students, unplaced, close: async () => {} }, members, unplaced, notices: [] };
}

export async function joinClass(
  record: ClassRecord | undefined,
  { intake, download, surveys }: Arrival,
  { request, roster, survey }: { request: GradeRequest; roster?: Roster; survey: Surveyor },
): Promise<JoinedClass> {
  const messages = memoryMessages[request.language];
  const present = record?.students.filter(({ standing }) => !standing.absent) ?? [];
  const records = pairWithRecords(intake.students, present, roster);
  const paired = new Set(records.values());
  const missing = present.filter((student) => !paired.has(student));
  const stays = (student: StudentRecord): student is WithWork =>
    hasWork(student) && !request.replace && (request.add || !wasTakenOut(student, download));
  const unsaved = missing.filter((student) => !hasWork(student));
  if (!request.replace && unsaved.length > (request.add ? 0 : present.length / 2))
    throw new UsageError(messages.noCopies(request.out, unsaved.length));

  const members: Member[] = [];
  for (const incoming of surveys) {
    const before = records.get(incoming.entry);
    const keepsNewer = hasWork(before) && !request.replace && isOlder(incoming, before, download);
    members.push(
      keepsNewer ? await keptMember(before, request, survey) : { ...incoming, download, kept: false, before },
    );
  }
  const movers = members.filter((member) => !member.kept && changesSection(member)).map(({ entry }) => entry);
  const newer = members.filter(({ kept }) => kept).map(({ entry }) => entry);
  for (const student of missing.filter(stays)) {
    const member = await keptMember(student, request, survey);
    // Once --add has kept them, their absence from this folder means nothing.
    members.push(wasTakenOut(student, download) ? { ...member, download: { path: "", stamp: 0 } } : member);
  }

  const sources = new Set(members.filter(({ kept }) => kept).map((member) => member.download.path));
  const unplaced = [
    ...(record?.unplaced.filter((each) => sources.has(each.download) && each.download !== download.path) ?? []),
    ...intake.unplaced.map((each) => ({ ...each, download: download.path })),
  ];
  const layout = (members.length > surveys.length * 2 && record?.layout) || intake.layout;
  return {
    intake: { ...intake, layout, unplaced, students: inClassOrder(members.map(({ entry }) => entry)) },
    members,
    unplaced,
    notices: [
      ...noticeAbout(newer, messages.newerKept),
      ...noticeAbout(movers, messages.otherSection),
      ...noticeAbout(
        missing.filter((student) => !stays(student)),
        messages.dropped,
      ),
    ],
  };
}
