// Where a kind of model can depart from the shell. `startEditor` fills it in.
export const hooks = {
  // Turns a selection into one that exists in the content. Its `name` is marked in the diagram.
  existing: (selection) => selection,
  // The user chose the shape of this name in the diagram.
  picked: (_name) => {},
  // What to keep of a finding's path, given the content that was sent.
  locate: (path, _content) => ({ path }),
  // Whether a finding is about the forms that are in the page now.
  isInView: (_finding) => true,
  // Bring the form of a finding into the page; its field then gets the focus.
  reveal: (_finding) => {},
  // The tasks that can be diverse versions.
  taskIds: (content) => [...JSON.stringify(content).matchAll(/"task":(\d+)/g)].map((match) => Number(match[1])),
  // Whether the settings offer a mission time and formulas.
  countsHours: true,
  // More fields in the settings, before and after the diverse versions.
  settings: () => [],
  laterSettings: () => [],
};
