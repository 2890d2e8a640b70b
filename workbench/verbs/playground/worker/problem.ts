import type { Problem } from '../../../playground/protocol.js';
import { asFailure } from '../../../system/errors.js';

/** The name of the editor's text, as a file. */
export const EDITED_FILE = 'scheme.yaml';

/** An input error is `file:line: reason`, the user's text, a marker under the culprit, and a remedy. */
const LOCATED = /^scheme\.yaml:(\d+): (.*)\n {4}(.*)\n {4}( *)(\^+)\n?([\s\S]*)$/;

/** A failure in words, with its place in the text if it has one there. */
export function problemOf(error: unknown, text: string): Problem {
  const { message } = asFailure(error);
  const match = LOCATED.exec(message);
  if (!match) return { message: message.replace(`${EDITED_FILE}: `, '') };
  const [, number, reason, shown, indent, marker, remedy] = match;
  const lines = text.split('\n');
  const line = lines[Number(number) - 1] ?? '';
  const start = lines.slice(0, Number(number) - 1).reduce((total, other) => total + other.length + 1, 0);
  const offset = line.replace(/\p{Cc}/gu, ' ').indexOf(shown);
  const reach = (count: number): number => start + offset + [...shown].slice(0, count).join('').length;
  return {
    message: `Line ${number}: ${reason}\n${remedy}`,
    span: offset < 0 ? [start, start + line.length] : [reach(indent.length), reach(indent.length + marker.length)],
  };
}
