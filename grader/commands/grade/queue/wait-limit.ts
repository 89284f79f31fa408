import { UsageError } from "../../../base/errors.ts";
import { safeLine } from "../../../report/terminal/safe-line.ts";

/** A state that may last a while, but not for ever, and never in silence. */
export class WaitLimit {
  /** A timer, so that the limit holds even while a command goes unanswered. */
  private timer?: NodeJS.Timeout;
  private trouble = "";

  constructor(
    private readonly seconds: number,
    private readonly giveUp: (error: UsageError) => void,
  ) {}

  report(trouble: string): void {
    this.trouble = safeLine(trouble);
    if (this.timer) return;
    console.error(`motif: ${this.trouble} Waiting up to ${this.seconds} s.`);
    this.timer = setTimeout(
      () => this.giveUp(new UsageError(`${this.trouble} Finished work is saved: run the same command again to go on.`)),
      // A longer delay would fire at once.
      Math.min(this.seconds * 1000, 2 ** 31 - 1),
    );
  }

  reset(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
