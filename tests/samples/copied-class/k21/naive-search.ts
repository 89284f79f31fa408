export function naiveSearch(text: string, pattern: string): number[]
{
    let start = 0;
    const numVentanas = text.length-pattern.length+1;
    const output: number[] = [];

    while (start < numVentanas)
    {
        if (sameWindow(text, pattern, start)) output.push(start);
        start++;
    }

    return output;
}

// compares the pattern with the window that begins in "start"
function sameWindow(text: string, pattern: string, start: number): boolean
{
    let k = 0;
    let iguales = true;

    while (iguales && k < pattern.length)
    {
        if (text[start+k] !== pattern[k]) iguales = false;
        k++;
    }

    return iguales;
}
