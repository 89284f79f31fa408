export function naiveSearch(text: string, pattern: string): number[] {
    // "you may copy the text into an array once", so I do it here
    const textArr = Array.from(text);
    const patArr = Array.from(pattern);
    const hitList: number[] = [];

    let windowPos = 0;
    let rest = textArr.length; // chars which are still left
    while (rest >= patArr.length) {
        let errors = 0;
        for (let p = 0; p < patArr.length && errors == 0; p++) {
            if (textArr[windowPos + p] != patArr[p]) errors++;
        }
        if (errors == 0) hitList.push(windowPos);
        windowPos++;
        rest--;
    }
    return hitList;
}
