// The student's source. A short file is shown with its exercise; a long one, which may serve many, once at the end.
import { clip, sourceLines } from "../../base/text.ts";
import type { ExerciseResult, GradedStudent } from "../../judge/result.ts";
import { highlightLines } from "./highlight.ts";

export interface ListedFile {
  path: string;
  /** Set on a long file. */
  anchor?: string;
  /** The HTML of each line. */
  lines: string[];
}

interface LineRun {
  first: number;
  html: string;
  faulty: boolean;
}

export interface Listing {
  path: string;
  faultyLine?: number;
  runs: LineRun[];
  wholeFile?: string;
  /** How many lines are left out at the end. */
  omitted?: number;
}

const shortFileLines = 70;
const maxLines = 3000;
const maxLineLength = 400;
const excerptMargin = 9;

export function listFiles(sources: GradedStudent["sources"]): ListedFile[] {
  return sources.map(({ path, text }, index) => {
    const lines = sourceLines(text);
    return {
      path,
      anchor: lines.length > shortFileLines ? `file.${index}` : undefined,
      lines: highlightLines(
        lines.map((line) => clip(line, maxLineLength)),
        path,
      ),
    };
  });
}

/** Lines `first` to `last` as items of a numbered list. */
function lineRun({ lines }: ListedFile, first: number, last: number, faulty = false): LineRun {
  const html = lines.slice(first - 1, last).map((line) => `<li><code>${line}</code></li>`);
  return { first, html: html.join(""), faulty };
}

export function wholeListing(file: ListedFile): Listing {
  return { path: file.path, runs: [lineRun(file, 1, maxLines)], omitted: Math.max(0, file.lines.length - maxLines) };
}

function listing(file: ListedFile, faultyLine: number | undefined): Listing {
  const { path, anchor } = file;
  if (faultyLine === undefined) return anchor ? { path, runs: [], wholeFile: anchor } : wholeListing(file);
  const margin = anchor ? excerptMargin : shortFileLines;
  const runs = [
    lineRun(file, Math.max(1, faultyLine - margin), faultyLine - 1),
    lineRun(file, faultyLine, faultyLine, true),
    lineRun(file, faultyLine + 1, faultyLine + margin),
  ];
  return { path, faultyLine, runs: runs.filter(({ html }) => html !== ""), wholeFile: anchor };
}

/** The file at fault first, then the graded one where it differs. */
export function listingsOf({ file, location }: ExerciseResult, files: ListedFile[]): Listing[] {
  return [...new Set([location?.file, file])].flatMap((wanted) => {
    const found = files.find(({ path }) => path === wanted);
    return found ? [listing(found, location?.file === found.path ? Math.max(1, location.line) : undefined)] : [];
  });
}
