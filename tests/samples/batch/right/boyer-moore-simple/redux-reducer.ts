// Front-end developer: immutable state, actions and a reducer, with the distance table in a frozen object.
type State = Readonly<{ offset: number; cursor: number; hits: readonly number[] }>;
type Action = { type: "agree" } | { type: "complete" } | { type: "disagree"; symbol: string };

export function boyerMooreSimple(text: string, pattern: string): number[] {
  const top = pattern.length - 1;
  const distance: Readonly<Record<string, number>> = Object.freeze(
    [...pattern].slice(0, top).reduce((acc, symbol, i) => ({ ...acc, [symbol]: top - i }), {}),
  );
  const observe = ({ offset, cursor }: State): Action => {
    const symbol = text.charAt(offset + cursor);
    switch (symbol) {
      case pattern.charAt(cursor):
        return cursor === 0 ? { type: "complete" } : { type: "agree" };
      default:
        return { type: "disagree", symbol };
    }
  };
  const reducer = (state: State, action: Action): State => {
    switch (action.type) {
      case "agree":
        return { ...state, cursor: state.cursor - 1 };
      case "complete":
        return { offset: state.offset + 1, cursor: top, hits: [...state.hits, state.offset] };
      case "disagree": {
        const { [action.symbol]: d = pattern.length } = distance;
        return { ...state, cursor: top, offset: state.offset + Math.max(1, d - (top - state.cursor)) };
      }
    }
  };
  let state: State = { offset: 0, cursor: top, hits: [] };
  while (state.offset + top < text.length) state = reducer(state, observe(state));
  return [...state.hits];
}
