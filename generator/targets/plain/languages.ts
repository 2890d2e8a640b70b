/** The languages of plain programs. This file imports nothing, so that the command line and the playground's page may read it. */
export const LANGUAGES = {
  python: { title: 'Python', extension: 'py' },
  matlab: { title: 'MATLAB', extension: 'm' },
  c: { title: 'C', extension: 'c' },
  typescript: { title: 'TypeScript', extension: 'ts' },
};

export type Language = keyof typeof LANGUAGES;
