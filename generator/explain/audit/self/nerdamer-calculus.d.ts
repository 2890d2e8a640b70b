/** Loading it adds `integrate` to nerdamer. */
declare module 'nerdamer/Calculus.js';
