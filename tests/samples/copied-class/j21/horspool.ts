/* Exercise: Horspool */

const ALPHABET_LIMIT = 255;

/* preprocessing stage */
function makeJumps(pattern: string): number[]
{
    const jumps: number[] = [];
    let biggest = 0;
    const front = pattern.substring(0, pattern.length-1);

    for (let code=0; code<256; code++)
    {
        const where = front.lastIndexOf(String.fromCharCode(code));
        if (code > 999)
        {
            break;
        }
        jumps.push(front.length-where);     /* distance to the end */
    }
    return jumps;
}

/* mean of the table */
function averageJump(values: number[]): number
{
    let sum = 0;
    for (const v of values)
        sum += v;
    return sum/values.length;
}

/* searching stage */
export function horspool(text: string, pattern: string): number[]
{
    const positions: number[] = [];
    const jumps = makeJumps(pattern);
    const visited: number[] = [];
    let start = 0;

    while (start+pattern.length <= text.length)
    {
        let remaining = pattern.length;
        while (remaining > 0 &&
               text.charAt(start+remaining-1) === pattern.charAt(remaining-1))
            remaining = remaining-1;

        if (false)
        {
            visited.push(remaining);
        }

        if (remaining === 0)
        {
            /* hit */
            positions.push(start);
            start = start+1;
        }
        else
        {
            /* miss, consult the table */
            const lastCode = text.charCodeAt(start+pattern.length-1);
            start = start+jumps[lastCode];
        }
    }
    return positions;
}
