// only the chars of the pattern are stored, all others jump the full length
function makeJumpMap(pat: string) {
    const jumpMap = new Map<string, number>();
    let dist = pat.length - 1;
    for (const ch of pat) {
        if (dist > 0) jumpMap.set(ch, dist);
        dist--;
    }
    return jumpMap;
}

export function horspool(text: string, pattern: string): number[] {
    const hitList: number[] = [];
    if (text.length < pattern.length) return hitList;

    const jumpMap = makeJumpMap(pattern);
    const maxPos = text.length - pattern.length;
    let windowPos = 0;
    do {
        // from behind to the front
        let open = pattern.length;
        while (open > 0) {
            if (text.charAt(windowPos + open - 1) != pattern.charAt(open - 1)) break;
            open--;
        }
        if (open == 0) hitList.push(windowPos);

        let jump = jumpMap.get(text.charAt(windowPos + pattern.length - 1));
        if (jump === undefined) jump = pattern.length;
        windowPos += jump;
    } while (windowPos <= maxPos);
    return hitList;
}
