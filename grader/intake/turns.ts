// Who goes first where a student's limits may run out. Each folder divides its share equally among what it holds, and
// the item that asks least for its share goes first. So junk uses up its own share, and not that of its neighbours.
import type { Item } from "./tree.ts";

/** Opening a file or a folder costs about as much as reading this many bytes. */
const bytesPerItem = 1024;

export interface Claim {
  item: Item;
  /** Its share is one part in this many. */
  parts: number;
}

export function demandOf({ item, parts }: Claim): number {
  try {
    return parts * (bytesPerItem + (item.kind === "file" ? item.size() : 0));
  } catch {
    // Its turn will report why it cannot be read.
    return 0;
  }
}

/** A queue that may grow as it is emptied. Demands within a factor of two keep the order in which they came. */
export class Turns<Waiting extends Claim> {
  private readonly lanes: { waiting: Waiting[]; served: number }[] = [];

  add(claim: Waiting): void {
    const lane = Math.floor(Math.log2(1 + Math.min(demandOf(claim), Number.MAX_SAFE_INTEGER)));
    this.lanes[lane] ??= { waiting: [], served: 0 };
    this.lanes[lane].waiting.push(claim);
  }

  next(): Waiting | undefined {
    const lane = this.lanes.find((each) => each && each.served < each.waiting.length);
    return lane?.waiting[lane.served++];
  }
}
