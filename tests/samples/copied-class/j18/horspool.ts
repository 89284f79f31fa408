/* Horspool
   approach - fill table from the right side so first entry itself is the smallest shift */
function prepareTable(pattern: string): Map<string, number> {
    const dist = new Map<string, number>();
    let gap = 1;
    for (let k = pattern.length - 2; k >= 0; k--) {
        if (!dist.has(pattern[k])) {
            dist.set(pattern[k], gap);
        }
        gap++;
    }
    return dist;
}

function checkWindow(text: string, pattern: string, endPos: number): boolean {
    let tp = endPos;
    let pp = pattern.length - 1;
    while (text[tp] === pattern[pp]) {
        if (pp === 0) {
            return true;
        }
        tp--;
        pp--;
    }
    return false;
}

export function horspool(text: string, pattern: string): number[] {
    const foundList: number[] = [];
    const size = pattern.length;
    const dist = prepareTable(pattern);
    let endPos = size - 1;

    while (endPos < text.length) {
        const lastChar = text[endPos];
        let jump = size; // default
        if (dist.has(lastChar)) {
            jump = dist.get(lastChar) as number;
        }
        if (checkWindow(text, pattern, endPos)) {
            foundList.push(endPos + 1 - size);
        }
        endPos += jump;
    }
    return foundList;
}
