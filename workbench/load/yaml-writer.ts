/** A declaration as YAML that our own reader, which tidies pasted text and knows LaTeX, gives back unchanged. */
import { type ScalarTag, stringify, type Tags } from 'yaml';

/** Control and format characters, unusual spaces, and all else that cannot be seen. */
const UNSEEN = /[\p{C}\p{Z}](?<! )/u;
/** What the reader may take for a quote, a list, a comment, a bracket or LaTeX, or for a number with another dash. */
const MISREAD = /^[^\p{L}\p{N}(+.-]|["\\]|\/\/|^[\d.]+e[\p{Pd}−](?<!-)/iu;

function escaped(character: string): string {
  const code = (character.codePointAt(0) as number).toString(16);
  return code.length > 4 ? `\\U${code.padStart(8, '0')}` : `\\u${code.padStart(4, '0')}`;
}

/** Escapes are by number, since \n and \t may start a word of LaTeX. */
function quoted(text: string): string {
  const isComposed = text === text.normalize('NFC');
  const mustEscape = (character: string): boolean =>
    UNSEEN.test(character) || (character > '~' && (!isComposed || /[\p{Pd}−]/u.test(character)));
  const characters = [...text].map((sign) => (mustEscape(sign) ? escaped(sign) : sign.replace(/["\\]/, '\\$&')));
  return `"${characters.join('')}"`;
}

function withCarefulStrings(tags: Tags): Tags {
  return tags.map((tag) => {
    if (typeof tag === 'string' || tag.tag !== 'tag:yaml.org,2002:str') return tag;
    const usual = tag as Required<ScalarTag>;
    const careful: ScalarTag['stringify'] = (node, ...rest) => {
      const text = String(node.value);
      const isSafe = !UNSEEN.test(text) && !MISREAD.test(text) && text === text.normalize('NFC');
      return isSafe ? usual.stringify(node, ...rest) : quoted(text);
    };
    return { ...usual, stringify: careful };
  });
}

export function yamlOf(declared: object): string {
  return stringify(declared, { lineWidth: 0, aliasDuplicateObjects: false, customTags: withCarefulStrings });
}
