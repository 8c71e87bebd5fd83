// Changes to a bowtie. Each gives new content. A line is a cause, a consequence or an escalation factor.
const LINES = ["causes", "consequences", "escalations"];
const LISTS = [...LINES, "barriers"];

export const listOf = (content, key) => content[key] ?? [];
export const barriersOf = (line) => line.barriers ?? [];
const linesOf = (content) => LINES.flatMap((key) => listOf(content, key));
export const linesWith = (content, barrier) => linesOf(content).filter((line) => barriersOf(line).includes(barrier));
export const escalationsOn = (content, barrier) => listOf(content, "escalations").filter((one) => one.barrier === barrier);

export function find(content, name) {
  for (const key of LISTS) {
    const index = listOf(content, key).findIndex((part) => part.name === name);
    if (index >= 0) return { key, index, part: content[key][index] };
  }
  return null;
}

export const isTaken = (content, name) => name === content.central_event || Boolean(find(content, name));

export function freeName(content, stem) {
  let number = 1;
  while (isTaken(content, `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

const eachList = (content, how) => ({ ...content, ...Object.fromEntries(LISTS.map((key) => [key, how(listOf(content, key))])) });

export const added = (content, key, part) => ({ ...content, [key]: [...listOf(content, key), part] });

export const withBarriers = (content, line, how) =>
  eachList(content, (parts) => parts.map((part) => (part.name === line ? { ...part, barriers: how(barriersOf(part)) } : part)));

export function renamed(content, from, to) {
  const swap = (name) => (name === from ? to : name);
  const within = (part) => ({
    ...part,
    name: swap(part.name),
    ...(part.barrier && { barrier: swap(part.barrier) }),
    ...(part.barriers && { barriers: part.barriers.map(swap) }),
  });
  return { ...eachList(content, (parts) => parts.map(within)), central_event: swap(content.central_event) };
}

// What hung only on the part goes with it.
export function removed(content, name, line) {
  const before = attached(content);
  const rest = line
    ? withBarriers(content, line, (names) => names.filter((one) => one !== name))
    : eachList(content, (parts) => parts.filter((part) => part.name !== name));
  const after = attached(rest);
  return eachList(rest, (parts) => parts.filter((part) => after.has(part.name) || !before.has(part.name)));
}

// The names that can be reached from a cause or a consequence.
export function attached(content) {
  const lines = new Set([...listOf(content, "causes"), ...listOf(content, "consequences")]);
  const names = new Set();
  for (const line of lines) {
    names.add(line.name);
    for (const barrier of barriersOf(line)) {
      names.add(barrier);
      for (const escalation of escalationsOn(content, barrier)) lines.add(escalation);
    }
  }
  return names;
}

export function shifted(items, index, step) {
  const other = index + step;
  return other in items ? items.with(index, items[other]).with(other, items[index]) : items;
}
