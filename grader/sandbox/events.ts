// What a traced call did with its strings. There are thousands to a student, so they leave the sandbox as integers.

/** `source` is the index of a string among the call's arguments, arrays flattened; −1 for any other string. */
interface Place {
  source: number;
  index: number;
}

export type TraceEvent =
  /** `before` counts the comparisons made earlier. Of those outside the first string, one is kept; with uses, the search's all are. */
  | { kind: "comparison"; site: number; left: Place; right: Place; equal: boolean; before: number }
  /** The value of a bitwise expression, and the index last read or looked up in the first string argument. */
  | { kind: "bits"; site: number; index: number; value: string; assigned: boolean }
  /** A character served as a key or in a calculation: one of the first string, or of the second after that. */
  | { kind: "use"; place: Place };

/** An event's first integer. Each code says which others follow. */
export enum EventCode {
  /** Then whether they are equal, the site, each side's source and index, and `before`. */
  comparison,
  /** Then whether it is assigned, the site, the index and the value. */
  bits,
  /** The same, with the value's index in `wide`. */
  wideBits,
  /** Then the source and the index. */
  use,
}

export interface EventLog {
  /** 32-bit little-endian integers, in base 64. */
  integers: string;
  /** The values that fit in no such integer. */
  wide: string[];
}

export function readEvents(log: EventLog | undefined): TraceEvent[] {
  const bytes = Buffer.from(log?.integers ?? "", "base64");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = -4;
  const next = (): number => {
    at += 4;
    return view.getInt32(at, true);
  };
  const place = (): Place => ({ source: next(), index: next() });
  const events: TraceEvent[] = [];
  while (at + 4 < bytes.length) {
    const code = next();
    if (code === EventCode.use) {
      events.push({ kind: "use", place: place() });
    } else if (code === EventCode.comparison) {
      events.push({
        kind: "comparison",
        equal: next() === 1,
        site: next(),
        left: place(),
        right: place(),
        before: next(),
      });
    } else {
      const [assigned, site, index, value] = [next() === 1, next(), next(), next()];
      events.push({
        kind: "bits",
        assigned,
        site,
        index,
        value: String(code === EventCode.bits ? value : log?.wide[value]),
      });
    }
  }
  return events;
}
