import fc from "fast-check";
import { DateTime } from "luxon";
import { expect, test } from "vitest";
import { formatTime, parseTime } from "../../grader/marks/dates.ts";
import { frenchWorksheet, moodleEntry, planFor } from "./support.ts";

const paris = { zone: "Europe/Paris", language: "en" };

test.each([
  ["2026-03-02 21:05", "en"],
  ["2026-03-02T20:05:59.123Z", "en"],
  ["2026-03-02T12:05:00-08:00", "en"],
  ["2026-03-02 20:05:00 UTC", "en"],
  ["Monday, 2 March 2026, 9:05 PM", "fr"],
  ["Monday, March 2, 2026, 9:05\u202fPM", "en"],
  ["lundi 2 mars 2026, 21:05", "en"],
  ["2 mars 2026 à 21h05", "en"],
  ["02-Mar-26 21:05", "en"],
  ["02/03/2026 21:05", "fr"],
])("reads %s", (text, language) => {
  expect(parseTime(text, { ...paris, language }).toISO()).toBe("2026-03-02T21:05:00.000+01:00");
});

test.each([
  ["02/03/2026 21:05", /day or the month first/],
  ["2026-02-30", /not a date/],
  ["2026-03-02 25:00", /not a date/],
  ["2026-03-02 23:59 EST", /not a date/],
  ["46083", /not a date/],
  ["tomorrow", /not a date/],
])("refuses %s", (text, message) => {
  expect(parseTime(text, paris)).toMatch(message);
});

test("reads back any time in Moodle's formats and its own", () => {
  const formats = ["cccc, d MMMM yyyy, h:mm a", "cccc d MMMM yyyy, HH:mm", "d MMM yyyy HH:mm"];
  const property = fc.property(fc.nat(2e7), fc.constantFrom("en", "fr"), (minutes, locale) => {
    const time = DateTime.utc(2000).plus({ minutes });
    for (const text of [formatTime(time, locale), ...formats.map((format) => time.toFormat(format, { locale }))]) {
      expect(Number(parseTime(text, { zone: "UTC", language: "en" })), text).toBe(Number(time));
    }
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

const entries = [moodleEntry("Léo DEssai", 4821), moodleEntry("Zoé Fictive", 4822)];
const late = {
  roster: frenchWorksheet,
  platform: "Moodle",
  deadline: "2026-03-02",
  timezone: "Europe/Paris",
  latePenalty: 10,
};
const timings = async (options, who = entries) => (await planFor(who, options)).students.map(({ timing }) => timing);

test("takes the penalty for each day started, and says which time and zone it used", async () => {
  const [onTime, twoDays, absent] = await timings(late);
  expect(onTime).toMatchObject({ daysLate: 0, penalty: 0, deadline: "2026-03-02T23:59:00+01:00" });
  expect(twoDays).toMatchObject({ daysLate: 2, penalty: 0.2, source: "worksheet" });
  expect(twoDays.summary).toMatch(/Europe\/Paris.*4 March 2026 at 00:10, by the time in the class worksheet.*20%/);
  expect(absent).toBeUndefined();
  expect((await timings({ ...late, latePenalty: 60 }))[1].penalty).toBe(1);
});

test("an extension comes from the teacher's file or from Moodle", async () => {
  const [, byHand] = await timings({ ...late, manual: "id,extension\n4822,2026-03-03\n" });
  expect(byHand).toMatchObject({ extended: true, daysLate: 1 });
  const status = "Remis pour évaluation - Prolongation accordée jusqu’au : jeudi 5 mars 2026, 12:00";
  const [, inMoodle] = await timings({ ...late, roster: frenchWorksheet.replaceAll("Remis pour évaluation", status) });
  expect(inMoodle).toMatchObject({ extended: true, daysLate: 0, deadline: "2026-03-05T12:00:00+01:00" });
});

test("the deadline's own minute is on time, and no known time means no penalty", async () => {
  const options = { deadline: "2026-03-02 23:59", timezone: "UTC", latePenalty: 10, platform: "Canvas" };
  const who = [
    { id: "a", name: "a", submittedAt: "2026-03-02T23:59:40Z" },
    "b",
    { id: "c", name: "c", late: true, platform: "Canvas" },
  ];
  const { students, notices } = await planFor(who, options);
  expect(students.map(({ timing }) => [timing.source, timing.penalty])).toEqual([
    ["download", 0],
    ["unknown", 0],
    ["unknown", 0],
  ]);
  expect(notices).toEqual([expect.stringMatching(/No time.*: b\./), expect.stringMatching(/Canvas says late.*: c\./)]);
});

test("refuses an unknown zone, and a penalty with no deadline", async () => {
  await expect(planFor(["a"], { timezone: "Paris" })).rejects.toThrow(/not a time zone/);
  await expect(planFor(["a"], { latePenalty: 5 })).rejects.toThrow(/needs --deadline/);
});
