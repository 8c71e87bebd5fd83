// A numbered name that none of the parts has.
export function freeName(parts, nameOf, first = parts.length + 1) {
  const taken = new Set(parts.map((part) => part.name));
  for (let number = first; ; number++) if (!taken.has(nameOf(number))) return nameOf(number);
}
