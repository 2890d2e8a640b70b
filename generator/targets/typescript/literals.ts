/** Constants, keys and types as nodes of the TypeScript compiler. */
import { ts } from 'ts-morph';
import type { Constant, Type } from '../../code/tree/nodes.js';
import { isIdentifier } from './names.js';

const { factory } = ts;

/** A compiler takes a kilobyte for each item of a literal and next to nothing for a string, so long data are JSON. */
const LONGEST_LITERAL = 10_000;
/** A list or a record is broken into lines once it is about this wide. */
export const WIDTH = 72;

/** A name such as `Math.sin`. */
export function dotted(name: string): ts.Expression {
  const [owner, member] = name.split('.');
  const identifier = factory.createIdentifier(owner);
  return member ? factory.createPropertyAccessExpression(identifier, member) : identifier;
}

export function callOf(name: string, ...args: ts.Expression[]): ts.Expression {
  return factory.createCallExpression(dotted(name), undefined, args);
}

function stringNode(text: string): ts.StringLiteral {
  return ts.setEmitFlags(factory.createStringLiteral(text, true), ts.EmitFlags.NoAsciiEscaping);
}

export function keyNode(key: string): ts.PropertyName {
  return isIdentifier(key) ? factory.createIdentifier(key) : stringNode(key);
}

/** Only the outer `levels` of plain data are broken into lines. */
export function literalNode(value: Constant, levels = 2): ts.Expression {
  if (typeof value === 'string') return stringNode(value);
  if ((typeof value === 'number' || typeof value === 'bigint') && value < 0)
    return factory.createPrefixMinus(literalNode(-value));
  if (typeof value === 'bigint') return factory.createBigIntLiteral(`${value}n`);
  if (value === Math.PI) return dotted('Math.PI');
  if (Number.isFinite(value)) return factory.createNumericLiteral(value as number);
  if (typeof value !== 'object') return factory.createIdentifier(String(value));
  const json = levels > 0 ? JSON.stringify(value) : '';
  if (json.length > LONGEST_LITERAL) return callOf('JSON.parse', stringNode(json));
  const [inner, isBroken] = [(item: Constant): ts.Expression => literalNode(item, levels - 1), json.length > WIDTH];
  if (Array.isArray(value))
    return factory.createArrayLiteralExpression(value.map(inner), isBroken && !value.every(Number.isFinite));
  const members = Object.entries(value).map(([key, item]) =>
    factory.createPropertyAssignment(keyNode(key), inner(item)),
  );
  return factory.createObjectLiteralExpression(members, isBroken);
}

/** Nothing for a type that the contract implies. */
export function typeNode(type: Type | undefined): ts.TypeNode | undefined {
  if (type === undefined || type === 'contract') return undefined;
  if (typeof type === 'string') return factory.createTypeReferenceNode(type === 'boolean' ? type : 'number');
  if ('listOf' in type) return factory.createArrayTypeNode(typeNode(type.listOf) as ts.TypeNode);
  const named = factory.createTypeReferenceNode(type.name, type.argument && [typeNode(type.argument) as ts.TypeNode]);
  if (!type.member) return named;
  return factory.createIndexedAccessTypeNode(named, factory.createLiteralTypeNode(stringNode(type.member)));
}
