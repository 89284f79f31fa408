// An author's functions run long after their file has loaded. One that throws must still be named.
import { describeError } from "../base/errors.ts";
import { CourseError } from "./course.ts";

/** Fields that hold inputs or generators, and no function of the author's. */
const dataFields = new Set(["examples", "cases", "heavy", "probes", "secret", "random", "randomProbes"]);

export class CallbackError extends CourseError {}

/** A copy of a definition, whose functions report what they throw by file and field. */
export function withNamedCallbacks(value: unknown, file: string, path: string[] = []): unknown {
  if (typeof value === "function") {
    return function (this: unknown, ...args: unknown[]): unknown {
      try {
        return value.apply(this, args);
      } catch (error) {
        throw new CallbackError(`${file}: ${path.join(".")} threw: ${describeError(error)}`, { cause: error });
      }
    };
  }
  if (Array.isArray(value)) return value.map((item, index) => withNamedCallbacks(item, file, [...path, `${index}`]));
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const isData = (key: string): boolean => path.length === 2 && dataFields.has(key);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      isData(key) ? item : withNamedCallbacks(item, file, [...path, key]),
    ]),
  );
}
