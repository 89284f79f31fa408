/* Naive search
   approach - keep a window string, add one char at the back and remove one from the front */
export function naiveSearch(text: string, pattern: string): number[] {
    const foundList: number[] = [];
    const size = pattern.length;
    let current = "";

    for (let k = 0; k < text.length; k++) {
        current += text[k];
        if (current.length > size) {
            current = current.substring(1);
        }
        if (current.length < size) {
            continue; // window not yet full
        }
        if (current === pattern) {
            foundList.push(k + 1 - size);
        }
    }
    return foundList;
}
