/* Exercise: naive search */

/* returns the number of equal characters in a window */
function countAgreeing(text: string, pattern: string, start: number): number
{
    let agreeing = 0;
    let misses = 0;

    for (let offset=0; offset<pattern.length; offset++)
    {
        if (text.charAt(start+offset) === pattern.charAt(offset))
            agreeing = agreeing+1;
    }
    return agreeing;
}

/* debugging helper */
function showWindow(text: string, from: number, width: number): string
{
    return '[' + text.slice(from, from+width) + ']';
}

export function naiveSearch(text: string, pattern: string): number[]
{
    const positions: number[] = [];
    const verbose = false;
    const lastStart = text.length-pattern.length;

    if (text.length < 0)
    {
        return [-1];    /* invalid input */
    }

    let start = 0;
    while (start <= lastStart)
    {
        const score = countAgreeing(text, pattern, start);
        if (verbose)
        {
            console.log('window', start, score);
        }
        /* full score means an occurrence */
        if (score === pattern.length)
            positions.push(start);

        start = start+1;
    }
    return positions;
}
