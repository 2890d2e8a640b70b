import { styleText } from 'node:util';

/** The text in a style, if the stream is a terminal that shows colour. Node looks at NO_COLOR and TERM for us. */
export function styled(
  style: 'red' | 'yellow' | 'green' | 'bold',
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return stream.hasColors?.() && !process.env.NO_COLOR ? styleText(style, text, { validateStream: false }) : text;
}
