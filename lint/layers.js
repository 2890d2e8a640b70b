/** Who may import whom, as rules of dependency-cruiser. Imports of types count too. */

const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export const LAYERS = [
  rule('unresolved', 'Every import must lead to a file.', {}, { couldNotResolve: true }),
  rule(
    'runtime',
    'The runtime imports only itself, because standalone solvers and browsers run it.',
    { path: '^runtime/' },
    { pathNot: '^runtime/' },
  ),
  rule(
    'templates',
    'The templates import nothing else of ours.',
    { path: '^templates/' },
    { path: '^(generator|runtime|workbench|generated|bench)/' },
  ),
  rule(
    'generator',
    'The generator imports the templates and the types of the runtime, and nothing else of ours.',
    { path: '^generator/' },
    { path: '^(workbench|generated|bench)/' },
  ),
  rule(
    'generator-types',
    'The generator imports only types from the runtime.',
    { path: '^generator/' },
    { path: '^runtime/', dependencyTypesNot: ['type-only', 'type-import'] },
  ),
  rule(
    'generated',
    'An emitted solver imports only schemesmith/runtime.',
    { path: '^generated/' },
    { pathNot: '^runtime/index\\.ts$' },
  ),
  rule(
    'services',
    'A service of the workbench imports no verb. Only verbs and entry points do.',
    { path: '^workbench/[^/]+/', pathNot: '^workbench/(verbs/|sweep/slurm/task\\.ts$)' },
    { path: '^workbench/verbs/' },
  ),
  rule(
    'lazy-verbs',
    "A verb's command loads the verb with import(), so that the command line starts quickly.",
    { path: '^workbench/verbs/([^/]+)/command\\.ts$' },
    { path: '^workbench/verbs/$1/$1\\.ts$', dynamic: false, dependencyTypesNot: ['type-only', 'type-import'] },
  ),
];
