// What the working thread tells the watchdog, through shared memory, since it may be too busy to send a message.
import { limits } from "../limits.ts";
import type { Allowance, Reply, Stop } from "../protocol.ts";

/** Times are in milliseconds of the process's processor time.  */
enum Slot {
  /** 1 while a request awaits its answer. */
  open,
  startedAt,
  wholeDeadline,
  partDeadline,
  part,
  megabytes,
  count,
}

function processorTime(): bigint {
  const { user, system } = process.cpuUsage();
  return BigInt(Math.round((user + system) / 1000));
}

function megabytes(): number {
  return process.memoryUsage.rss() / 2 ** 20;
}

export class Gauges {
  private readonly slots: BigInt64Array;
  private partLength = 0n;

  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(Slot.count * 8)) {
    this.slots = new BigInt64Array(memory);
  }

  begin({ partSeconds, wholeSeconds, memoryMegabytes }: Allowance): void {
    const now = processorTime();
    this.partLength = BigInt(Math.round(partSeconds * 1000));
    this.set(Slot.startedAt, now);
    this.set(Slot.part, 0n);
    this.set(Slot.partDeadline, now + this.partLength);
    this.set(Slot.wholeDeadline, now + BigInt(Math.round(wholeSeconds * 1000)));
    this.set(Slot.megabytes, BigInt(memoryMegabytes + limits.overheadMegabytes));
    this.set(Slot.open, 1n);
  }

  /** Another call or file has its time. */
  nextPart(part = 0): void {
    this.set(Slot.part, BigInt(part));
    this.set(Slot.partDeadline, processorTime() + this.partLength);
  }

  /** A request has one answer: true for whichever of the two threads asks first. */
  claimAnswer(): boolean {
    return Atomics.exchange(this.slots, Slot.open, 0n) === 1n;
  }

  get part(): number {
    return Number(this.get(Slot.part));
  }

  usage(): Pick<Reply, "seconds" | "megabytes"> {
    return { seconds: Number(processorTime() - this.get(Slot.startedAt)) / 1000, megabytes: megabytes() };
  }

  exceeded(): Stop | undefined {
    if (this.get(Slot.open) === 0n) return undefined;
    const now = processorTime();
    if (now > this.get(Slot.wholeDeadline)) return "whole";
    if (now > this.get(Slot.partDeadline)) return "part";
    return megabytes() > this.get(Slot.megabytes) ? "memory" : undefined;
  }

  private get(slot: Slot): bigint {
    return Atomics.load(this.slots, slot);
  }

  private set(slot: Slot, value: bigint): void {
    Atomics.store(this.slots, slot, value);
  }
}
