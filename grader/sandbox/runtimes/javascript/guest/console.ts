// A console that costs nothing, and keeps a capped log of the one call that a student will be shown.
import { encode } from "./encode.ts";
import { sliceString, type Untyped } from "./originals.ts";

const maxLines = 30;
const maxValues = 20;
const maxValueLength = 1500;
const elided = '"…"';

let capturing = false;
let lines = "";
let lineCount = 0;

export function startLog(capture: boolean): void {
  capturing = capture;
  lines = "";
  lineCount = 0;
}

export function logField(): string {
  return lines && `,"printed":[${lines}]`;
}

export function print(...values: Untyped[]): void {
  if (!capturing || lineCount++ > maxLines) return;
  let line = "";
  for (let i = 0; i < values.length && i < maxValues; i++) {
    const value = typeof values[i] === "string" ? sliceString(values[i], 0, 240) : values[i];
    line += `${line && ","}${encode(value, maxValueLength, () => elided)}`;
  }
  lines += `${lines && ","}[${lineCount > maxLines ? elided : line}]`;
}

export function makeConsole(): Untyped {
  const console: Untyped = {};
  for (const name of ["log", "info", "warn", "error", "debug", "table", "dir", "trace", "group"]) console[name] = print;
  for (const name of [
    "assert",
    "clear",
    "count",
    "countReset",
    "groupCollapsed",
    "groupEnd",
    "time",
    "timeEnd",
    "timeLog",
  ]) {
    console[name] = (): void => {};
  }
  return console;
}
