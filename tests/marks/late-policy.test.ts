import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDuration } from "../../grader/marks/late-policy.ts";
import { frenchWorksheet, moodleEntry, planFor } from "./support.ts";

const policy = { deadline: "2026-03-02 23:59", timezone: "Europe/Paris", latePenalty: 10 };

async function planAt(submittedAt, options) {
  const { students, notices } = await planFor([{ id: "a", name: "a", submittedAt }], { ...policy, ...options });
  return { ...students[0].timing, notices };
}

test.each([
  ["2026-03-03T00:01", {}, 0.1, /1 day late/],
  ["2026-03-03T00:14", { grace: "15m" }, 0, /within the grace period/],
  ["2026-03-03T00:15", { grace: "15m" }, 0.1, /1 day late/],
  ["2026-03-04T00:01", { grace: "15m" }, 0.2, /2 days late/],
  ["2026-03-09T12:00", { lateCap: 30 }, 0.3, /7 days late: 30%.*most/],
  ["2026-03-05T23:59", { cutoff: "3d" }, 0.3, /3 days late/],
  ["2026-03-06T00:00", { cutoff: "3d", lateCap: 20 }, 1, /after the cut-off/],
  ["2026-03-05T08:00", { cutoff: "04/03/2026", dateOrder: "dmy" }, 1, /cut-off/],
  ["2026-03-05T08:00", { cutoff: "04/03/2026", dateOrder: "mdy" }, 0.3, /3 days/],
  ["2026-03-03T00:05", { cutoff: "0", grace: "10m" }, 0, /grace/],
  ["2026-03-09T12:00", { cutoff: "2026-03-04", manual: "id,extension\na,2026-03-09" }, 0, /extended/],
  ["2026-03-10T12:00", { cutoff: "2d", manual: "id,extension\na,2026-03-09" }, 0.1, /1 day late/],
  ["2026-03-10T12:00", { cutoff: "2d", manual: "id,mark\na,3" }, 0, /8 days late: no penalty/],
])("sent at %s under %o loses %d", async (time, options, penalty, summary) => {
  const timing = await planAt(time, options);
  expect(timing).toMatchObject({ penalty, summary: expect.stringMatching(summary) });
  expect(timing.notices).toEqual(penalty === 1 ? [expect.stringMatching(/after the cut-off.*: a\./)] : []);
});

test.each([
  [{ grace: "15" }, /not a length of time/],
  [{ cutoff: "2026-03-01" }, /before --deadline/],
  [{ cutoff: "next week" }, /--cutoff: "next week"/],
  [{ deadline: undefined, latePenalty: undefined, grace: "5m" }, /--grace needs --deadline/],
  [{ latePenalty: undefined, lateCap: 20 }, /--late-cap needs --late-penalty/],
])("refuses %o", async (options, message) => {
  await expect(planAt("2026-03-02T10:00", options)).rejects.toThrow(message);
});

test("reads a length of time however it is spelt, and takes no date for one", () => {
  const spelling = fc.constantFrom(["d", "h", "m"], [" days ", " hours ", " min"], ["j", "h", "mn"], ["D ", "H ", "M"]);
  const property = fc.property(fc.nat(30), fc.nat(23), fc.nat(59), spelling, (days, hours, minutes, [d, h, m]) => {
    expect(parseDuration(`${days}${d}${hours}${h}${minutes}${m}`).as("minutes")).toBe(
      days * 1440 + hours * 60 + minutes,
    );
    expect(parseDuration(`${days + 1} mars 2026 ${hours}h${minutes}`)).toBeUndefined();
  });
  fc.assert(property, { seed: 11, numRuns: 100 });
  expect(["1h30", "1,5 h"].map((text) => parseDuration(text).as("minutes"))).toEqual([90, 90]);
});

test("--absent-zero gives 0 only where there is no mark and no work", async () => {
  const roster = "name,mark\nana,\nbo,ABI\ncy,0\ndan,\n";
  const { students, notices } = await planFor(["ana", "stranger"], { roster, column: "mark", absentZero: true });
  expect(students.map(({ absence }) => absence)).toEqual([undefined, undefined, "marked", "zero", "zero"]);
  expect(notices.slice(1)).toEqual([
    expect.stringMatching(/: bo, ABI\./),
    expect.stringMatching(/before they get 0: cy; dan\./),
  ]);
});

test("a deadline that most of the class misses is raised, and so is an extension that overrules a later one", async () => {
  const status = "Remis - Prolongation accordée jusqu’au : lundi 9 mars 2026, 12:00";
  const entries = [moodleEntry("Léo DEssai", 4821), moodleEntry("Zoé Fictive", 4822)];
  const noticesUnder = async (options) =>
    (await planFor(entries, { ...policy, roster: frenchWorksheet, ...options })).notices;
  expect(await noticesUnder({})).toEqual([]);
  expect(await noticesUnder({ deadline: "2026-02-23" })).toEqual([expect.stringMatching(/^2 of 2.*23 February 2026/)]);
  expect(await noticesUnder({ deadline: "2026-04-02" })).toEqual([expect.stringMatching(/14 days early/)]);
  expect(await noticesUnder({ latePenalty: 0.1 })).toEqual([expect.stringMatching(/only 0.1%/)]);
  const twice = {
    roster: frenchWorksheet.replaceAll("Remis pour évaluation", status),
    manual: "id,extension\n4822,2026-03-03",
  };
  expect(await noticesUnder(twice)).toEqual([expect.stringMatching(/later one in the roster: Zoé/)]);
});

test("an extension never brings the deadline forward", async () => {
  const timing = await planAt("2026-03-02T10:00", { manual: "id,extension\na,2026-02-20" });
  expect(timing).toMatchObject({ penalty: 0, notices: [expect.stringMatching(/no effect, for: a\./)] });
});

test("a list's column that already has marks is passed over with a notice", async () => {
  const { notices } = await planFor(["ana"], { roster: "name;Note /20\nana;\nbo;12,5" });
  expect(notices).toEqual([expect.stringContaining('--column "Note /20"')]);
});

test.each([
  ["2025-10-25", "2025-10-26T23:30", 1],
  ["2026-03-23", "2026-03-30T00:30", 7],
])("across a change of the clocks, work due on %s and sent at %s is %i days late", async (deadline, time, days) => {
  expect((await planAt(time, { deadline })).daysLate).toBe(days);
});
