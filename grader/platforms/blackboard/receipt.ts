// The text file that comes with each attempt. Its labels follow the site's language, and its order does not.
import { collect, type ItemAtPath } from "../../intake/collect.ts";
import { limits } from "../../intake/limits.ts";
import { onlineText } from "../../intake/online-text.ts";
import { readSourceText } from "../../intake/source-text.ts";
import type { FileItem, Item } from "../../intake/tree.ts";

export interface Receipt {
  name?: string;
  username?: string;
  /** What the student typed in the submission field, if it reads as code. */
  typed: ItemAtPath[];
}

const sectionHeading = /^[\p{Lu}\p{Lo}][\p{L}\s'’]{0,40}[:：]\s*$/u;

/** The field, the comments and the files are the three sections, and the first may hold any line at all. */
function submissionField(lines: string[]): string {
  const headings = [...lines.keys()].filter((at) => sectionHeading.test(lines[at]));
  const labelled = (label: string): number[] => headings.filter((at) => lines[at].trim() === label);
  const [start = headings.length >= 3 ? headings[0] : undefined] = labelled("Submission Field:");
  if (start === undefined) return "";
  const ends = [labelled("Comments:").at(-1), labelled("Files:").at(-1), headings.at(-2)];
  const end = ends.find((at) => at !== undefined && at > start);
  return lines.slice(start + 1, end).join("\n");
}

async function typedCode(field: string): Promise<ItemAtPath[]> {
  // The editor stores HTML. In plain text, `i<n` opens no tag.
  const html = /^\s*<[a-z!]/i.test(field) ? field : `<pre>${field.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}`;
  const bytes = Buffer.from(html);
  const page: FileItem = { kind: "file", name: "", size: () => bytes.length, bytes: async () => bytes };
  const root = onlineText(page);
  // A text that is too large to read is kept, so that its student is told.
  const { otherFiles = [] } = await collect([root]);
  return otherFiles.length > 0 ? [] : [root];
}

/** The uploads are graded without a receipt that cannot be read. */
export async function readReceipt(item: Item | undefined): Promise<Receipt> {
  const text = item?.kind === "file" ? await readSourceText(item, limits.documentBytes).catch(() => "") : "";
  const lines = text.normalize("NFC").trim().split("\n");
  const [, name, username] = /^[^:：]+[:：](.*)\(([^()]+)\)\s*$/.exec(lines[0].slice(0, 500)) ?? [];
  const field = submissionField(lines);
  return { name: name?.trim() || undefined, username, typed: field.trim() ? await typedCode(field) : [] };
}
