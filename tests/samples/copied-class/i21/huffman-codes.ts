type Group = {
    chars: string[];
    sum: number;
};

// garde la pile triée du plus lourd au plus léger
function putSorted(stack: Group[], group: Group): void
{
    let idx = 0;
    while (idx < stack.length &&
           stack[idx].sum > group.sum)
    {
        idx += 1;
    }
    stack.splice(idx, 0, group);
}

export function huffmanCodes(source: string): Map<string, string>
{
    const answer = new Map<string, string>();
    const stack: Group[] = [];
    const uniques = new Set(source);

    for (const ch of uniques)
    {
        let sum = 0;
        for (const ch2 of source)
        {
            if (ch2 === ch)
            {
                sum += 1;
            }
        }
        putSorted(stack, {chars: [ch], sum});
        answer.set(ch, uniques.size === 1 ? '0' : '');
    }

    // pas besoin d'arbre : à chaque fusion je rajoute un bit devant
    while (stack.length >= 2)
    {
        const merged: Group = {
            chars: [],
            sum: 0
        };

        for (const digit of ['1','0'])
        {
            const smallest = stack.pop() as Group;
            merged.sum += smallest.sum;
            for (const ch of smallest.chars)
            {
                answer.set(ch, digit+answer.get(ch));
                merged.chars.push(ch);
            }
        }
        putSorted(stack, merged);
    }

    return answer;
}
