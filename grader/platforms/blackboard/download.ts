// "Assignment File Download": `<title>_<user name>_attempt_<time>_<file>`, and a receipt for each attempt.
import { spellingKey } from "../../base/file-names.ts";
import { groupBy } from "../../base/group-by.ts";
import { latestAttempts, stampPattern, timeOfStamp, type Upload } from "../../intake/attempts.ts";
import type { ItemAtPath } from "../../intake/collect.ts";
import { isSourceFile } from "../../intake/file-kinds.ts";
import { type ClassListing, renamed } from "../../intake/layout.ts";
import { remembered } from "../../intake/remembered.ts";
import type { Item } from "../../intake/tree.ts";
import { type Receipt, readReceipt } from "./receipt.ts";

const entryName = new RegExp(String.raw`^(.+?)_(\p{L}+)_(${stampPattern})(?:\.txt|_(.+))$`, "su");
const attemptWord = /^(?:attempt|tentative|tentativa|tentativo|intento|intent|poging|versuch)$/i;

interface Entry {
  item: Item;
  /** `<title>_<user name>`. Either may hold underscores. */
  head: string;
  word: string;
  stamp: string;
  /** None for a receipt. */
  file?: string;
}

/** The entries of each attempt. */
function attemptsIn(items: Item[]): Entry[][] {
  const entries = items.flatMap((item): Entry[] => {
    const [, head, word, stamp, file] = entryName.exec(item.name.normalize("NFC")) ?? [];
    return head && /._./s.test(head) ? [{ item, head, word, stamp, file }] : [];
  });
  const attempts = groupBy(entries, ({ head, stamp }) => `${head}/${stamp}`).map(([, attempt]) => attempt);
  // In a language that is not listed, the word is known by a receipt beside an upload.
  const paired = attempts.filter((attempt) => attempt.length > 1 && attempt.some(({ file }) => !file));
  const words = new Set(paired.map(([{ word }]) => word));
  return attempts.filter(([{ word }]) => attemptWord.test(word) || words.has(word));
}

/** A title may start with a dot. macOS's `._` copies are still clutter. */
export function isBlackboardEntry(name: string): boolean {
  return attemptWord.test(entryName.exec(name)?.[2] ?? "") && !name.startsWith("._");
}

/** A student's own folder may hold a file from Blackboard, among their code. */
export function isBlackboardDownload(items: Item[]): boolean {
  const own = new Set(attemptsIn(items).flatMap((attempt) => attempt.map(({ item }) => item)));
  return own.size > items.filter((item) => !own.has(item) && isSourceFile(item)).length;
}

/** Each way to read the start of `head` as a title, the longest first. */
function possibleTitles(head: string): string[] {
  return Array.from(head.matchAll(/(?<=.)_(?=.)/gs), ({ index }) => head.slice(0, index)).reverse();
}

function titleByReceipt(head: string, { username }: Receipt): string | undefined {
  if (!username) return undefined;
  // A file's name may lack some characters of the user name.
  return possibleTitles(head).find((title) => spellingKey(head.slice(title.length)) === spellingKey(username));
}

/** For an attempt with no receipt: another's title, else the start that all have in common. */
function likelyTitle(head: string, known: Set<string | undefined>, isShared: (title: string) => boolean): string {
  const titles = possibleTitles(head);
  return titles.find((title) => known.has(title)) ?? titles.find(isShared) ?? titles[0];
}

export async function listBlackboard(items: Item[]): Promise<ClassListing> {
  const attempts = attemptsIn(items);
  const receipts: Receipt[] = [];
  for (const attempt of attempts) receipts.push(await readReceipt(attempt.find(({ file }) => !file)?.item));
  const heads = attempts.map(([{ head }]) => head);
  const titles = heads.map((head, at) => titleByReceipt(head, receipts[at]));
  const known = new Set(titles);
  const isShared = remembered((title: string) => heads.every((head) => head.startsWith(`${title}_`)));

  const uploads = attempts.map((attempt, at): Upload => {
    const [{ head, stamp }] = attempt;
    const { name, username, typed } = receipts[at];
    const assignment = titles[at] ?? likelyTitle(head, known, isShared);
    const id = head.slice(assignment.length + 1);
    const files = attempt.flatMap(({ item, file }): ItemAtPath[] => (file ? [renamed(item, file)] : []));
    const login = titles[at] ? username : id;
    const facts = { id, name: name ?? id, login, assignment, submittedAt: timeOfStamp(stamp) };
    return { key: head, student: { ...facts, roots: [...files, ...typed] } };
  });
  const own = new Set(attempts.flat().map(({ item }) => item));
  return { students: await latestAttempts(uploads), rest: items.filter((item) => !own.has(item)) };
}
