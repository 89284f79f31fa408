export function kmp(text: string, pattern: string): number[]
{
    let pos = 0;
    let good = 0;
    const bordes = getBorders(pattern);
    const output: number[] = [];

    while (pos < text.length)
    {
        if (text[pos] === pattern[good])
        {
            pos++;
            good++;
        }
        else if (good === 0) pos++;
        // pos does not advance, we try the same letter other time
        else good = bordes[good-1];

        if (good === pattern.length)
        {
            output.push(pos-good);
            good = bordes[good-1];
        }
    }

    return output;
}

function getBorders(pattern: string): number[]
{
    const bordes: number[] = [0];

    for (let k = 1; k < pattern.length; k++)
    {
        let done = false;
        let candidato = bordes[k-1];

        while (!done)
        {
            if (pattern[k] === pattern[candidato])
            {
                done = true;
                candidato++;
            }
            else if (candidato === 0) done = true;
            else candidato = bordes[candidato-1];
        }
        bordes.push(candidato);
    }

    return bordes;
}
