// Embedded style: an explicit state machine over a DataView, with at most one comparison per tick.
const LAST = 0, MIDDLE = 1, FIRST = 2, REST = 3, SHIFT = 4;

function load(s: string): DataView {
  const view = new DataView(new ArrayBuffer(s.length));
  for (let i = 0; i < s.length; i++) view.setUint8(i, s.charCodeAt(i));
  return view;
}
export function raita(text: string, pattern: string): number[] {
  const rx = load(text), key = load(pattern);
  const len = key.byteLength, mid = len >>> 1;
  const lut = new Uint16Array(0x100).fill(len);
  for (let i = 0; i < len - 1; i++) lut[key.getUint8(i)] = len - 1 - i;
  const hits: number[] = [];
  let base = 0, idx = 0, state: number = LAST;
  const eq = (o: number) => rx.getUint8(base + o) === key.getUint8(o);
  while (base + len <= rx.byteLength) {
    switch (state) {
      case LAST:
        state = eq(len - 1) ? MIDDLE : SHIFT;
        break;
      case MIDDLE:
        state = eq(mid) ? FIRST : SHIFT;
        break;
      case FIRST:
        idx = 1;
        state = eq(0) ? REST : SHIFT;
        break;
      case REST:
        if (idx >= len - 1) {
          hits.push(base++);
          state = LAST;
        } else if (idx === mid || eq(idx)) idx++;
        else state = SHIFT;
        break;
      case SHIFT:
        base += lut[rx.getUint8(base + len - 1)];
        state = LAST;
    }
  }
  return hits;
}
