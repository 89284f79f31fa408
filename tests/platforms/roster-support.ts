import { readRoster } from "../../grader/marks/roster.ts";
import { platforms, rosterFormats } from "../../grader/platforms/index.ts";
import { fileWith, markedStudent } from "../marks/support.ts";

export const rosterOf = (content, column) => readRoster(fileWith(content), rosterFormats, column, "en");

/** The file to upload, with marks out of 20 for the first students. `undefined` leaves one out of the results. */
export async function filledWith(content, marks, column) {
  const roster = await rosterOf(content, column);
  const results = marks.flatMap((mark, at) => (mark === undefined ? [] : [[roster.people[at], markedStudent(mark)]]));
  return platforms.find(({ name }) => name === roster.platform).roster.upload.fill(roster, new Map(results), "en");
}

export const linesOf = (text) => text.replace("\ufeff", "").trimEnd().split("\r\n");
