/** The parts of a report that take time, and can be left out; in the order in which they are computed. */
export const STUDIES = ['results', 'stability', 'audit', 'convergence', 'published'] as const;
export type Study = (typeof STUDIES)[number];
