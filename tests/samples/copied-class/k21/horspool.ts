export function horspool(text: string, pattern: string): number[]
{
    let start = 0;
    const m = pattern.length;
    const saltos = makeTable(pattern);
    const output: number[] = [];

    while (start+m <= text.length)
    {
        const fallo = findMismatch(text, pattern, start);
        if (fallo === -1)
        {
            output.push(start);
            start++;
        }
        else
        {
            // second rule of the statement
            const seen = m-1-fallo;
            const malo = text.charCodeAt(start+fallo);
            start += Math.max(1, saltos[malo]-seen);
        }
    }

    return output;
}

// returns the index where it fails, or -1 if all the window is equal
function findMismatch(text: string, pattern: string, start: number): number
{
    let k = pattern.length-1;
    let fallo = -1;

    while (fallo === -1 && k >= 0)
    {
        if (text[start+k] !== pattern[k]) fallo = k;
        k--;
    }

    return fallo;
}

function makeTable(pattern: string): number[]
{
    const saltos: number[] = [];

    for (let code = 0; code <= 255; code++) saltos.push(pattern.length);
    for (let k = 0; k < pattern.length-1; k++) saltos[pattern.charCodeAt(k)] = pattern.length-1-k;

    return saltos;
}
