import fc from "fast-check";
import { DateTime } from "luxon";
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

test.each([
  "Montag, 2. März 2026, 21:05",
  "2. März 2026 um 21.05 Uhr",
  "segunda-feira, 2 mar. 2026, 21:05",
  "segunda, 2 de março de 2026 às 21:05",
  "lunes, 2 de marzo de 2026, 9:05 p. m.",
  "Monday, 2 de March de 2026, 21:05",
  "dilluns, 2 de març 2026, 21:05",
  "poniedziałek, 2 marca 2026, 21:05",
  "Pondělí, 2. března 2026, 21.05",
  "понедельник, 2 марта 2026, 21:05",
  "maanantaina 2. maaliskuuta 2026, 21.05",
  "2026. március 2., hétfő, 21:05",
  "astelehena, 2026(e)ko martxoaren 2(e)an, 21:05(e)an",
  "2026年 03月 2日(月曜日) 21:05",
  "2026/03/02(月) 21時05分",
  "2026年03月2日 星期一 下午9:05",
  "월요일, 2 3월 2026, 오후 9:05",
  "Thứ Hai, 2 tháng 3 2026, 9:05 CH",
  "الاثنين، ٢ مارس ٢٠٢٦، ٩:٠٥ م",
  "Montag, 02.03.2026 21:05",
])("reads %s", (text) => {
  expect(read(text)).toBe("2026-03-02 21:05");
});

test("a month that differs between languages is settled by the weekday, or refused", () => {
  expect(read("poniedziałek, 2 listopada 2026, 10:15")).toBe("2026-11-02 10:15");
  expect(read("petak, 2. listopada 2026., 10:15")).toBe("2026-10-02 10:15");
  for (const text of ["2 listopad 2026", "31 listopada 2026"]) expect(read(text)).toMatch(/several months/);
});

test.each([
  ...["AT", "EST", "ET", "PT", "CT", "CET", "BST", "IST", "Paris"].map((zone) => `2 March 2026 10:15 ${zone}`),
  "2 March 2026 14:15 AM",
  "2 March 2026 10",
  "2 มีนาคม 2569 10:15",
  "1404/12/11 10:15",
  "26年3月2日",
  "2026年3月2日 半夜1:05",
])("refuses %s", (text) => {
  expect(read(text)).toMatch(/not a date/);
});

test("reads back any time in the long formats of many languages", () => {
  const locales =
    "ar bg ca cs da de el es et eu fi gl he hi hr hu id it ja ko lt lv nb nl pl pt ro ru sk sl sr sv tr uk vi zh";
  const formats = [
    (time, locale) => time.toFormat("cccc, d MMMM yyyy, HH:mm", { locale }),
    (time, locale) => time.toLocaleString({ dateStyle: "full", timeStyle: "short" }, { locale }),
  ];
  const property = fc.property(fc.nat(2e7), fc.constantFrom(...locales.split(" ")), (minutes, locale) => {
    const time = DateTime.utc(2000).plus({ minutes });
    for (const text of formats.map((format) => format(time, locale)))
      expect(read(text), text).toBe(time.toFormat("yyyy-MM-dd HH:mm"));
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});
