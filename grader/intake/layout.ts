import type { Placed } from "./collect.ts";
import type { LayoutId, LmsFacts, Unplaced } from "./submission.ts";
import type { Item } from "./tree.ts";

/** A student, and where their files are. */
export interface Sender extends LmsFacts {
  id: string;
  name: string;
  roots: Placed[];
}

/** What a layout makes of the items at the top of a class. */
export interface Sorting {
  layout: LayoutId;
  senders: Sender[];
  /** The items that do not follow the layout. */
  rest: Item[];
  unplaced?: Unplaced[];
}

/** Sorts a download in which each item's name says who sent it. Items with one `key` make one student. */
export function sortByName(
  layout: LayoutId,
  items: Item[],
  identify: (item: Item) => { key: string; sender: Sender } | undefined,
): Sorting {
  const senders = new Map<string, Sender>();
  const rest: Item[] = [];
  for (const item of items) {
    const found = identify(item);
    const known = found && senders.get(found.key);
    if (!found) rest.push(item);
    else if (known) known.roots.push(...found.sender.roots);
    else senders.set(found.key, found.sender);
  }
  return { layout, senders: [...senders.values()], rest };
}

/** An item under the name that its student gave it, before the LMS put its own prefix in front. */
export function renamed(item: Item, written: string): Placed {
  const name = written.normalize("NFC").replace(/^\.+$|[/\\]/g, "_");
  return { item: { ...item, name }, path: name };
}
