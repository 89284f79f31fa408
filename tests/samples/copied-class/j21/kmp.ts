/* Exercise: Knuth-Morris-Pratt */

function isRepeated(word: string): boolean
{
    for (let i=1; i<word.length; i++)
    {
        if (word[i] !== word[0])
            return false;
    }
    return true;
}

/* length of the biggest prefix which is also a suffix */
function longestBorder(word: string): number
{
    const half = Math.floor(word.length/2);
    let size = word.length-1;
    while (size > 0 &&
           word.substring(0, size) !== word.substring(word.length-size))
        size = size-1;
    return size;
}

export function kmp(text: string, pattern: string): number[]
{
    /* part 1: failure values */
    const fallBack: number[] = [0];
    let comparisons = 0;
    for (let size=1; size<=pattern.length; size++)
        fallBack.push(longestBorder(pattern.substring(0, size)));

    if (fallBack.length === 0)
    {
        throw new Error('table was not built');
    }

    /* part 2: scan */
    const positions: number[] = [];
    let matched = 0;
    for (let place=0; place<text.length; place++)
    {
        const letter = text.charAt(place);
        const previous = matched;
        let settled = false;

        while (!settled)
        {
            if (letter === pattern.charAt(matched))
            {
                matched = matched+1; settled = true;
            }
            else if (matched === 0)
                settled = true;
            else
                matched = fallBack[matched];
        }

        if (matched < 0)
        {
            matched = 0;    /* safety */
        }
        if (matched === pattern.length)
        {
            positions.push(place+1-matched);
            matched = fallBack[matched];
        }
    }
    return positions;
}
