import { expect, test } from "vitest";
import { dateSettingsFor, parseTime } from "../../grader/marks/dates.ts";

function read(text, order, language = "en") {
  const time = parseTime(text, dateSettingsFor("UTC", language, order));
  return typeof time === "string" ? time : time.toFormat("yyyy-MM-dd HH:mm");
}

test("a given order settles a date in figures, whatever the language", () => {
  expect(read("02/03/2026 10:15", "dmy")).toBe("2026-03-02 10:15");
  expect(read("02/03/2026 10:15", "mdy", "fr")).toBe("2026-02-03 10:15");
  expect(read("02/03/2026 10:15")).toMatch(/--date-order dmy or mdy/);
});

test("a date against the given order is refused, unless it names its month or starts with its year", () => {
  expect(read("03/25/2026", "dmy")).toMatch(/does not have the day first/);
  expect(read("25/03/2026", "mdy")).toMatch(/does not have the month first/);
  expect(["25 March 2026", "2026-03-25"].map((text) => read(text, "mdy"))).toEqual(Array(2).fill("2026-03-25 23:59"));
});
