// A path is a list of keys, such as ["diverse", 0, "beta"].
export const valueAt = (data, path) => path.reduce((inner, key) => inner?.[key], data);

// Gives new data and leaves the old as it was, which is all that undo needs.
export function withValue(data, [key, ...rest], value) {
  const inner = rest.length ? withValue(data[key] ?? {}, rest, value) : value;
  return Array.isArray(data) ? data.with(key, inner) : { ...data, [key]: inner };
}
