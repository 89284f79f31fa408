/* KMP
   approach - full automaton (like DFA in TOC), one row per state */
function prepareDfa(pattern: string): number[][] {
    const rows: number[][] = [];
    const firstRow: number[] = new Array(256).fill(0);
    firstRow[pattern.charCodeAt(0)] = 1;
    rows.push(firstRow);

    let shadow = 0; // state we would be in without the first char
    for (let k = 1; k <= pattern.length; k++) {
        const row = rows[shadow].slice();
        if (k < pattern.length) {
            const code = pattern.charCodeAt(k);
            row[code] = k + 1;
            shadow = rows[shadow][code];
        }
        rows.push(row);
    }
    return rows;
}

export function kmp(text: string, pattern: string): number[] {
    const foundList: number[] = [];
    const finalState = pattern.length;
    const dfa = prepareDfa(pattern);
    let state = 0;

    for (let k = 0; k < text.length; k++) {
        state = dfa[state][text.charCodeAt(k)];
        if (state === finalState) {
            foundList.push(k + 1 - finalState);
        }
    }
    return foundList;
}
