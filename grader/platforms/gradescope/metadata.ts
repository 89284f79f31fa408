import { parse as parseCsv } from "csv-parse/sync";
import { parse as parseYaml } from "yaml";
import { decodeText, normalizeLineEnds } from "../../base/decode.ts";
import { spellingKey } from "../../base/file-names.ts";
import { inMebibytes, limits } from "../../intake/limits.ts";
import type { SubmissionFacts } from "../../intake/submission.ts";
import type { FileItem } from "../../intake/tree.ts";

type Member = NonNullable<SubmissionFacts["members"]>[number];

export interface Signed {
  members: Member[];
  submittedAt?: string;
}

/** Who sent each `submission_<number>` folder, and when. */
export async function readMetadata(file: FileItem): Promise<Map<string, Signed>> {
  if (file.size() > limits.unpackedBytes) throw new Error(`larger than ${inMebibytes(limits.unpackedBytes)} MiB`);
  const text = normalizeLineEnds(decodeText(await file.bytes()));
  const signed = /\.csv$/i.test(file.name) ? fromCsv(text) : fromYaml(text);
  if (![...signed.values()].some(({ members }) => members.length > 0)) throw new Error("it names no student");
  return signed;
}

function fromYaml(text: string): Map<string, Signed> {
  // Everything stays a string, so that the student number 0429 keeps its zero.
  const document = parseYaml(text, { schema: "failsafe", uniqueKeys: false, maxAliasCount: -1, logLevel: "error" });
  return new Map(
    entriesOf(document).map(([id, record]) => {
      const fields = fieldsOf(record);
      const members = entriesOf(fields.get("submitters")).flatMap(([, person]) => memberOf(fieldsOf(person)));
      return [id, { members, submittedAt: instantOf(textOf(fields, "createdat")) }];
    }),
  );
}

function fromCsv(text: string): Map<string, Signed> {
  const delimiter = /^[^,\n]*;/.test(text) ? ";" : ",";
  const signed = new Map<string, Signed>();
  for (const row of parseCsv(text, { columns: true, delimiter, relax_column_count: true, skip_empty_lines: true })) {
    const fields = fieldsOf(row);
    const id = `submission_${textOf(fields, "submissionid")}`;
    const members = [...(signed.get(id)?.members ?? []), ...memberOf(fields)];
    signed.set(id, { members, submittedAt: instantOf(textOf(fields, "submissiontime")) });
  }
  return signed;
}

function memberOf(fields: Map<string, unknown>): Member[] {
  const email = textOf(fields, "email");
  const sid = textOf(fields, "sid") ?? textOf(fields, "studentid");
  const inParts = [textOf(fields, "firstname"), textOf(fields, "lastname")].filter(Boolean).join(" ");
  const name = textOf(fields, "name") || inParts || email || sid;
  return name ? [{ name, email, sid }] : [];
}

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null ? Object.entries(value) : [];
}

/** Ruby's `:created_at` and a spreadsheet's `Created At` are one key. */
function fieldsOf(record: unknown): Map<string, unknown> {
  return new Map(entriesOf(record).map(([key, value]) => [spellingKey(key), value]));
}

function textOf(fields: Map<string, unknown>, key: string): string | undefined {
  const value = fields.get(key);
  const text = typeof value === "string" ? value.trim().normalize("NFC") : "";
  return ["", "~", "null"].includes(text) ? undefined : text;
}

/** Ruby writes `2026-03-02 09:05:00.123456000 -08:00`. A time without a zone is not guessed at. */
function instantOf(text = ""): string | undefined {
  const parts = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|([+-]\d\d):?(\d\d))$/.exec(text);
  const time = parts ? Date.parse(`${parts[1]}T${parts[2]}${parts[3] ? `${parts[3]}:${parts[4]}` : "Z"}`) : Number.NaN;
  return Number.isNaN(time) ? undefined : new Date(time).toISOString();
}
