// The syllabus's rules for late work, from the options that state them.
import { type DateTime, Duration } from "luxon";
import { UsageError } from "../base/errors.ts";
import { type DateSettings, parseTime } from "./dates.ts";
import { lateMessages } from "./messages/lateness.ts";
import { parseNumber } from "./text.ts";

export interface LateOptions {
  deadline?: string;
  latePenalty?: number;
  grace?: string;
  lateCap?: number;
  cutoff?: string;
}

export interface LatePolicy {
  due: DateTime<true>;
  /** The percentage of the score taken off for each day started. */
  percentPerDay: number;
  /** The most that those days take off, as a percentage. */
  cap: number;
  grace: Duration;
  /** A length of time counts from each student's own deadline. */
  cutoff?: DateTime<true> | Duration;
}

export interface Lateness {
  days: number;
  percent: number;
  /** The rule that set the days or the percentage, where it is not the daily rate. */
  rule?: "grace" | "cap" | "cutoff";
}

const units = {
  minutes: /^(m|mn|min|mins|minutes?)$/,
  hours: /^(h|hrs?|hours?|heures?)$/,
  days: /^(d|j|days?|jours?)$/,
};

/** `15m`, `2 hours`, `1h30` or `3d`. A bare number other than 0 could be any of these. */
export function parseDuration(text: string): Duration | undefined {
  const written = text
    .trim()
    .toLowerCase()
    .replace(/^0$/, "0m")
    .replace(/(?<=h\s*\d\d)$/, "m");
  if (!/^(?:[\d.,]{1,6}\s*[a-z]+\s*){1,3}$/.test(written)) return undefined;
  let total = Duration.fromMillis(0);
  for (const [, figure, word] of written.matchAll(/([\d.,]+)\s*([a-z]+)/g)) {
    const [unit] = Object.entries(units).find(([, pattern]) => pattern.test(word)) ?? [];
    const amount = parseNumber(figure);
    if (!unit || amount === undefined) return undefined;
    total = total.plus({ [unit]: amount });
  }
  return total;
}

export function readLatePolicy(options: LateOptions, dateSettings: DateSettings): LatePolicy | undefined {
  const messages = lateMessages[dateSettings.language];
  const refuse = (problem: string): never => {
    throw new UsageError(problem);
  };
  const timeOf = (flag: string, text: string): DateTime<true> => {
    const time = parseTime(text, dateSettings);
    return typeof time === "string" ? refuse(`${flag}: ${time}`) : time;
  };
  const { deadline, latePenalty, grace, lateCap, cutoff } = options;
  if (deadline === undefined) {
    const dependents = { "--late-penalty": latePenalty, "--grace": grace, "--late-cap": lateCap, "--cutoff": cutoff };
    const [flag] = Object.entries(dependents).find(([, value]) => value !== undefined) ?? [];
    return flag === undefined ? undefined : refuse(messages.needs(flag, "--deadline"));
  }
  if (lateCap !== undefined && latePenalty === undefined) refuse(messages.needs("--late-cap", "--late-penalty"));
  const due = timeOf("--deadline", deadline);
  const last = cutoff === undefined ? undefined : (parseDuration(cutoff) ?? timeOf("--cutoff", cutoff));
  if (last && !Duration.isDuration(last) && last < due) refuse(messages.cutoffBeforeDeadline);
  return {
    due,
    percentPerDay: latePenalty ?? 0,
    cap: lateCap ?? 100,
    grace: parseDuration(grace ?? "0") ?? refuse(messages.badGrace(grace ?? "")),
    cutoff: last,
  };
}

/** `due` is the student's own deadline. Work within it and its grace period is never cut off. */
export function latenessOf(time: DateTime, due: DateTime, { percentPerDay, cap, grace, cutoff }: LatePolicy): Lateness {
  if (time <= due) return { days: 0, percent: 0 };
  if (time <= due.plus(grace)) return { days: 0, percent: 0, rule: "grace" };
  // By the calendar, so that a change of the clocks adds no day and forgives none.
  const days = Math.ceil(time.diff(due, "days").days);
  if (cutoff && time > (Duration.isDuration(cutoff) ? due.plus(cutoff) : cutoff))
    return { days, percent: 100, rule: "cutoff" };
  const percent = Math.min(100, days * percentPerDay);
  return percent > cap ? { days, percent: cap, rule: "cap" } : { days, percent };
}
