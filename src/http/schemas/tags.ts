/** The groups of routes, in the order that /docs shows them. */
export const TAGS = {
  compute: { name: 'Compute', description: 'Send a grid, or the id of a stored one, with a question.' },
  stored: {
    name: 'Stored surfaces',
    description: 'Keep a grid, so that it need not be sent and fitted again.',
  },
  byId: { name: 'Compute by id', description: 'The same questions by GET, for a stored surface.' },
  operations: { name: 'Operations', description: 'Probes and metrics.' },
};
