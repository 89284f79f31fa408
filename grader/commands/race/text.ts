// Reads the text of a race: a book, or a genome in FASTA.
import { readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { decodeText, normalizeLineEnds } from "../../base/decode.ts";
import { describeError, UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { raceMessages } from "../../report/messages/race.ts";

export interface RaceText {
  text: string;
  /** Set for FASTA: where each record starts in `text`. */
  records?: { name: string; start: number }[];
}

/** Archives, word processors' files and pictures have many. */
const mostStrayNuls = 8;
const maxMegabytes = 16;
const maxBytes = maxMegabytes * 2 ** 20;

/** A quoted letter starts with ">" too, but does not go on with lines of residues. */
function readFasta(content: string): RaceText | undefined {
  if (!/^(?:\s*;.*\n)*\s*>/.test(content.slice(0, 10_000))) return undefined;
  const records: { name: string; parts: string[] }[] = [];
  for (const line of content.split("\n").map((each) => each.trim())) {
    if (line === "" || line.startsWith(";")) continue;
    if (line.startsWith(">")) records.push({ name: line.slice(1).trim().split(/\s/)[0], parts: [] });
    // Some tools write residues in blocks of ten, after their position.
    else if (/^(?:[A-Za-z*.-]+|[\d\sACGTUNacgtun]+)$/.test(line))
      records.at(-1)?.parts.push(line.replace(/[\d\s]/g, ""));
    else return undefined;
  }
  const sequences = records.map(({ parts }) => parts.join("").toUpperCase());
  if (sequences.every((sequence) => sequence === "")) return undefined;
  let next = 0;
  return {
    // A line break between records, so that no occurrence spans two.
    text: sequences.join("\n"),
    records: records.map(({ name }, index) => {
      const start = next;
      next += sequences[index].length + 1;
      return { name, start };
    }),
  };
}

function readBytes(path: string, language: Language): Buffer {
  const say = raceMessages[language];
  const tooLarge = new UsageError(say.tooLarge(path, maxMegabytes));
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) throw new UsageError(say.notAFile(path));
    if (stats.size > maxBytes) throw tooLarge;
    const bytes = readFileSync(path);
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes, { maxOutputLength: maxBytes }) : bytes;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    throw code === "ERR_BUFFER_TOO_LARGE" ? tooLarge : new UsageError(say.unreadable(path, describeError(error)));
  }
}

export function readRaceText(path: string, language: Language): RaceText {
  const say = raceMessages[language];
  const bytes = readBytes(path, language);
  // DOS editors end a file with Ctrl-Z.
  const content = normalizeLineEnds(decodeText(bytes[bytes.length - 1] === 0x1a ? bytes.subarray(0, -1) : bytes));
  if (/^(%PDF-|\{\\rtf)/.test(content) || content.slice(0, 2000).split("\0").length > mostStrayNuls) {
    throw new UsageError(say.notText(path));
  }
  if (content === "") throw new UsageError(say.emptyText(path));
  return readFasta(content) ?? { text: content.normalize("NFC") };
}

/** The pattern, brought to the same form as the text. */
export function patternFor({ records }: RaceText, typed: string): string {
  return records ? typed.replace(/\s/g, "").toUpperCase() : normalizeLineEnds(typed).normalize("NFC");
}
