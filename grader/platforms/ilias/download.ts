// `<title>/Abgaben/[Team <number>/]<last name>_<first name>_<login>_<user number>/files`
import { latestUploads } from "../../intake/attempts.ts";
import { contentsOf, findTitled, foldersAmong } from "../../intake/download-folders.ts";
import { type ClassListing, renamed, type StudentFiles } from "../../intake/layout.ts";
import type { Item } from "../../intake/tree.ts";

const personName = /^(?<last>[^_\d]+)_(?<first>[^_\d]+)_(?<login>.+)_(?<number>\d+)$/s;
const teamName = /^\p{L}+[ _](\d+)$/u;
const workbookName = /\.xlsx?$/i;
/** As ILIAS names it, by the teacher's language. */
const submissionsName = /^(?:Abgaben|Submissions|Soumissions|Remises|Entregas|Consegne|Inzendingen)$/;
/** Accents become a letter, two letters or `_`, by the version. */
const latePrefix = /^(?:Late[ _]Submission|Versp.{1,2}tete[ _]Abgabe|(?:Remise|Soumission)[ _]tardive)[ _]-[ _](?=.)/i;

interface Member {
  name: string;
  login?: string;
  platformId: string;
}

function memberOf({ name: written }: Item): Member | undefined {
  const { last, first, login, number } = personName.exec(written.normalize("NFC"))?.groups ?? {};
  if (!number) return undefined;
  if (!login.includes("_")) return { name: `${first} ${last}`, login, platformId: number };
  // The underscore may be a name's or the login's. Only the roster can tell, by a login among these words.
  return { name: `${last} ${first} ${login}`.replace(/_+/g, " "), platformId: number };
}

function isPerson(item: Item): boolean {
  return item.kind === "folder" && memberOf(item) !== undefined;
}

function isTeam(item: Item): boolean {
  const contents = contentsOf(item);
  return teamName.test(item.name) && contents.length > 0 && contents.every(isPerson);
}

/** `Ana_Exemple_TP8_20429` has the shape too, but then the same "login" comes back. */
function holdsSubmissions(items: Item[]): boolean {
  const folders = foldersAmong(items);
  const logins = folders.filter(isPerson).flatMap((folder) => memberOf(folder)?.login ?? []);
  const own = folders.filter((folder) => isPerson(folder) || isTeam(folder));
  return own.length > 0 && own.length * 2 >= folders.length && new Set(logins).size === logins.length;
}

/** The names alone prove too little: the folder of submissions must be there, under its name or by the workbook. */
function submissionsFolder(items: Item[]): Item | undefined {
  const hasWorkbook = items.some(({ name }) => workbookName.test(name));
  const folders = foldersAmong(items).filter((folder) => !isTeam(folder) && !isPeerFeedback(folder));
  return folders.find(
    (folder) =>
      (submissionsName.test(folder.name) || (hasWorkbook && folders.length === 1)) &&
      holdsSubmissions(contentsOf(folder)),
  );
}

function isPeerFeedback({ name }: Item): boolean {
  return name === "Feedback_files";
}

/** Teams are known by their own shape, where the teacher gives the folder of submissions itself. */
function isDownload(items: Item[]): boolean {
  const teams = items.filter((item) => /^Team/.test(item.name) && isTeam(item));
  return submissionsFolder(items) !== undefined || (teams.length > 0 && holdsSubmissions(items));
}

export function isIliasDownload(items: Item[]): boolean {
  return findTitled(items, isDownload) !== undefined;
}

/** ILIAS keeps every file that a student did not delete, and says of each whether it was late. */
function filesOf(folder: Item): Pick<StudentFiles, "roots" | "attempts" | "late"> {
  const contents = contentsOf(folder);
  const roots = contents.map((item) => renamed(item, item.name.normalize("NFC").replace(latePrefix, "")));
  const late = contents.some(({ name }) => latePrefix.test(name.normalize("NFC")));
  return { ...latestUploads(roots.length > 0 ? roots : [{ item: folder, path: "" }]), late };
}

function teamOf(folder: Item): StudentFiles {
  const id = folder.name.normalize("NFC");
  const sent = contentsOf(folder).map((member) => ({ member, ...filesOf(member) }));
  const senders = sent.filter(({ member }) => contentsOf(member).length > 0);
  // Where several members sent files, each keeps a folder, so that two answers to one exercise are reported.
  const roots = senders.flatMap(({ member, roots }) =>
    roots.map(({ item, path }) => ({ item, path: senders.length > 1 ? `${member.name}/${path}` : path })),
  );
  const members = sent.flatMap(({ member }) => memberOf(member) ?? []).map(({ name, login }) => ({ name, login }));
  const late = sent.some((files) => files.late);
  const attempts = sent.find((files) => files.attempts)?.attempts;
  const platformId = teamName.exec(id)?.[1];
  return { id, name: id, platformId, members, membersIncomplete: true, late, attempts, roots };
}

function studentOf(folder: Item): StudentFiles {
  const member = memberOf(folder);
  return member ? { id: folder.name.normalize("NFC"), ...member, ...filesOf(folder) } : teamOf(folder);
}

export function listIlias(top: Item[]): ClassListing {
  const { items, title } = findTitled(top, isDownload) ?? { items: top };
  const folder = submissionsFolder(items);
  const workbook = items.find(({ name }) => workbookName.test(name));
  const assignment = folder && (title ?? workbook?.name.normalize("NFC").replace(workbookName, ""));
  const all = items.flatMap((item) => (item === folder ? contentsOf(item) : [item]));
  const own = new Set(all.filter((item) => isPerson(item) || isTeam(item)));
  return {
    students: Array.from(own, (item) => ({ ...studentOf(item), assignment })),
    rest: all.filter((item) => !own.has(item) && item !== workbook && !isPeerFeedback(item)),
  };
}
