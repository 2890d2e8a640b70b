import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { packageFile } from '../../../templates/files.js';
import { run, SchemesmithError } from '../../../workbench/index.js';
import { catalogueNames } from '../../../workbench/load/catalogue.js';
import { load, parseSetting } from '../../../workbench/load/load.js';
import { readTable } from '../../../workbench/load/table.js';
import { YamlText } from '../../../workbench/load/yaml.js';
import { HEAT, parse as parseFormula, SEEDED, scratchFolder } from '../../support.js';

function saved(content, name = 'my scheme.yaml') {
  const file = join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

const dataOf = (text) => new YamlText(text, 'test').value;

const TEXT = `# Schrödinger’s test
title: "Wärme"
equation: u_t = µ·u_xx
parameters:
  µ: 0.5
  K: 1
boundary: { both: ["u = 0"] }
basis: { kind: b-spline, degree: 3 }
`;
const DECLARED = {
  title: 'Wärme',
  equation: 'u_t = µ·u_xx',
  parameters: { µ: 0.5, K: 1 },
  boundary: { both: ['u = 0'] },
  basis: { kind: 'b-spline', degree: 3 },
};

describe('a declaration', () => {
  test.each([
    ...['utf8', 'utf16le', 'utf16be', 'utf32le', 'utf32be'].flatMap((encoding) =>
      [true, false].map((addBOM) => [`${encoding}, mark: ${addBOM}`, iconv.encode(TEXT, encoding, { addBOM })]),
    ),
    ['Windows-1252', iconv.encode(TEXT, 'cp1252')],
    ['a code page that it names', iconv.encode(`# encoding: macintosh\n${TEXT}`, 'macintosh')],
    ['two encodings', Buffer.concat([iconv.encode('# é\n', 'cp1252'), Buffer.from(TEXT)])],
    ...['\r\n', '\r', '\r\r\n', '\u2028'].map((end) => [JSON.stringify(end), TEXT.replaceAll('\n', end)]),
    ['the fence of Markdown', `\`\`\`yaml\n${TEXT}\`\`\`\n`],
    ['a comment in JSON', `// Mine\n${JSON.stringify(DECLARED)}`],
    ['non-breaking spaces', TEXT.replaceAll(' ', '\u00a0')],
    ['decomposed accents', TEXT.normalize('NFD')],
    ['curly quotes', TEXT.replace(/"(.*?)"/g, '“$1”')],
    ['single curly quotes', TEXT.replace(/"(.*?)"/g, '‘$1’')],
    ['an en dash in a kind', TEXT.replace('b-spline', 'B–Spline')],
    ['capital keys', TEXT.replace(/[a-z]{4,}:/g, (key) => key.toUpperCase())],
    ['JSON with tabs', JSON.stringify({ $schema: 'schema.json', ...DECLARED }, null, '\t')],
    ['JSON with curly quotes', JSON.stringify(DECLARED).replace(/"(.*?)"/g, '“$1”')],
  ])('is the same when saved with %s', (_, content) => {
    expect(load(saved(content)).declared).toEqual(DECLARED);
  });

  test('has our words in any case, and keeps the case of its own names', () => {
    const written = {
      Extends: 'HEAT',
      Parameters: { Kind: 1, A: 2, a: 3 },
      Measures: { Top: { Maximum: 'U', Report: 'Height' } },
      Boundary: 'Periodic',
      Manufacture: 'Yes',
      Name: 2024,
      Weight: { Kind: 'Petrov Galerkin', Basis: { KIND: 'Blend', Of: ['B_Spline', 'Trigonometric B-spline'] } },
      Linearization: 'Rubin–Graves',
    };
    const settings = ['Time={Kind: BDF}', 'TIME.Start=Backward-Euler', 'Parameters.H=1'].map(parseSetting);
    expect(load(written, settings).declared).toMatchObject({
      parameters: { Kind: 1, A: 2, a: 3, H: 1 },
      measures: { Top: { maximum: 'U', report: 'height' } },
      boundary: 'periodic',
      manufacture: true,
      name: '2024',
      weight: { kind: 'petrov-galerkin', basis: { kind: 'blend', of: ['b-spline', 'trigonometric-b-spline'] } },
      linearisation: 'rubin-graves',
      time: { kind: 'bdf', start: 'backward-euler' },
    });
  });

  test.each([
    ['a: |u|^2*u = u_t # note', '|u|^2*u = u_t'],
    ['a:\n  - |u| = 1\n  - -u = 2', ['|u| = 1', '-u = 2']],
    ["a: -u'' = f", "-u'' = f"],
    ['a: [u^2]_x = u_t', '[u^2]_x = u_t'],
    [
      'a: [diff(u, x) = 0, |u| = 1, u_{xx} = 0, [u]_x = 2*[x]]',
      ['diff(u, x) = 0', '|u| = 1', 'u_{xx} = 0', '[u]_x = 2*[x]'],
    ],
    ['a: { u: if(x < 0, 1, if(x < 1, 1, 0)), v: 2 }', { u: 'if(x < 0, 1, if(x < 1, 1, 0))', v: 2 }],
    ['a: KdV: a study', 'KdV: a study'],
    ['a: |\n  [one: (\n  - two\nb: 1', '[one: (\n- two\n'],
    ['a: u_t\n  - u_xx\n  – u', 'u_t - u_xx – u'],
    ['a: [0,1]', [0, 1]],
    ['a: [−1, 1e–3, 0.1250, 010]', ['-1', '1e-3', '0.1250', '010']],
    ['b: &b { c: 1, d: 2 }\na: { <<: *b, d: 3 }', { c: 1, d: 3 }],
    ['a: “\\nu u_xx”', '\\nu u_xx'],
  ])('%j means what it says', (text, value) => {
    expect(dataOf(text).a).toEqual(value);
  });

  test('has an exponent with any dash', () => {
    expect(parseFormula('2e–3*x')).toBe(parseFormula('x/500'));
  });

  test.each([
    ['mesh:\n\th: 0.1', /:3: This line is indented with a tab[\s\S]*Indent with spaces/],
    ['mesh: { h: 0.1 }\nmesh: { h: 0.2 }', /:3: The key mesh is given twice, first on line 2/],
    ['mesh: { h: 0.1, H: 0.2 }', /:2: h and H are one key/],
    ['mesh: { h: 0,1 }', /:2: [\s\S]*decimals take a point/],
    ['parameters: { a: 1,5 }', /:2: [\s\S]*decimals take a point/],
    ['mesh:\n  h: 0,1', /:3: [\s\S]*Decimals take a point/],
    ['run: { output: [0,05, 0,1] }', /:2: 0,05 may be one number[\s\S]*Write 0.05 or 0, 05/],
    ['mesh: { h:0.1 }', /:2: [\s\S]*space after the colon/],
    ['mesh:\n  h = 0.1', /:2: [\s\S]*takes a colon and a space/],
    ['boundary: { left: u = 0, u_x = 0 }', /:2: [\s\S]*go in \[\.\.\.\]/],
    ['equation: - u_xx = -u_t', /:2: This may be a minus sign[\s\S]*leave out the space/],
    ['equation:\n  – u_xx = -u_t', /:3: This may be a minus sign/],
    ['equation:\n  - - u_xx = -u_t', /:3: [\s\S]*for a minus sign, leave out the space/],
    ['equation: "u_t = \\nu u_xx"', /:2: In double quotes \\n is an escape/],
    ['MESH: { CELLS: 10.5 }', /:2: .*10.5 cells, which is not a whole number/],
    ['---\ntitle: two', /:2: The file holds a second document/],
    [iconv.encode('initial: sin(π*x)', 'cp1253'), /:2: Unknown name ð[\s\S]*read as Windows-1252/],
    [iconv.encode('title: Тепло', 'cp1251'), /:2: The encoding of this text is not known[\s\S]*# encoding:/],
    ['initial: { file: a.csv, decimals: comma }', /:2: decimals cannot stand beside file[\s\S]*decimal\?/],
  ])('%j is refused with its cause', async (text, message) => {
    const file = saved(Buffer.concat([Buffer.from('extends: heat\n'), Buffer.from(text)]));
    await expect(run(file)).rejects.toMatchObject({ status: 2, message: expect.stringMatching(message) });
  });

  test('of the catalogue reads as the YAML library alone reads it', () => {
    const asText = (value) =>
      JSON.stringify(value, (_, part) =>
        /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(part) && !Array.isArray(part) ? Number(part) : part,
      );
    for (const name of catalogueNames()) {
      const text = packageFile('schemes', `${name}.yaml`);
      expect(asText(dataOf(text)), name).toBe(asText(parse(text)));
    }
  });

  test('that we wrote comes back as it was, with long lists too', () => {
    const text = fc.string({ unit: fc.constantFrom(...'vx1 -|[]{},:#\'"\n*&()>') });
    const numbers = fc.array(fc.double({ noNaN: true, min: 1e-300, max: 1e300 }), { minLength: 60, maxLength: 70 });
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        text,
        numbers,
        fc.array(tie('value'), { maxLength: 3 }),
        fc.record({ a: tie('value'), b: text }),
      ),
    }));
    const comesBack = (a) => {
      for (const written of [stringify({ a }, { lineWidth: 0, aliasDuplicateObjects: false }), JSON.stringify({ a })])
        expect(dataOf(written)).toEqual({ a });
    };
    fc.assert(fc.property(value, comesBack), SEEDED);
  });

  test('of random signs is read or refused, and nothing else', () => {
    const pieces = [...'ab1 -|[]{},:#\'"\n\t*&()>?!%“”\\', ': ', '\n  ', '- ', '<<'];
    const isHandled = (text) => {
      try {
        new YamlText(text, 'test').locate(['a', 0]);
      } catch (error) {
        expect(error).toBeInstanceOf(SchemesmithError);
      }
    };
    fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 16 }), isHandled), {
      ...SEEDED,
      numRuns: 1500,
    });
  });
});

describe('a table', () => {
  const TABLE = { x: [0, 0.5, 1], u: [-0.001, 1250.5, 2] };

  test.each([
    'x,u\n0,-1e-3\n0.5,1250.5\n1,2',
    'x,note,u\nm,,m/s\n0,left,-0.001\n0.5,,1250.5\n1,run 2,2',
    'sep=;\nx;u\n0;-0,001\n0,5;1.250,5\n1;2\n;\n',
    'Values at x and t = 0\n2024-01-05\n\nX (m)\tu [m/s]\n\n0\t−0,001\n0,5\t1\u00a0250,5\n1\t2\n',
    '   x      u\n ------------\n  0.0D+00 -1.0D-3\n  5.0d-1   1.2505D+03\n  1.0  2.0+000\n',
    '# saved by NumPy\n# x u\n0,-0.001\n0.5,1250.5\n1,2\n',
    '"","x","u"\n"1",0,-0.001\n"2",0.5,"1,250.5"\n"3",1,2\n',
    '# x is in metres\n“x”, “u(x, 0)”,,\n0, -0.001,,\n# the peak\n0.5, 1250.5,,\n1, 2 # last\n',
    '"x","u"\n"0","-0,001"\n"0,5","1250,5"\n"1","2"\n',
  ])('%j is read', (text) => {
    expect(readTable(saved(text))).toEqual(TABLE);
    expect(readTable(saved(iconv.encode(text.replaceAll('\n', '\r\n'), 'utf16le', { addBOM: true })))).toEqual(TABLE);
  });

  test('takes its names and its decimal mark from the declaration', () => {
    const file = saved('Run 7\n0;1.250\n1;2.500\n');
    expect(readTable(file, { columns: ['x', 'u'], decimal: 'comma' })).toEqual({ x: [0, 1], u: [1250, 2500] });
    expect(readTable(file, { columns: ['x', 'u'], decimal: 'point' })).toEqual({ x: [0, 1], u: [1.25, 2.5] });
  });

  test.each([
    ['x;u\n0;1,250\n1;2,500', /:2: 1,250 is ambiguous[\s\S]*1250.*1.25/],
    ['x;u\n0,5;1.250\n1;2', /:2: 1.250 is ambiguous/],
    ['x;u\n0,5;1\n0.75;2', /:3: 0.75 has a decimal point, and 0,5 on line 2 has a decimal comma/],
    ['x,u\n0,5,1,5', /:2: This row has more cells[\s\S]*decimal commas/],
    ['x,u\n0,1\n1,', /:3: This row has no value of u/],
    ['x,u\n0,NaN\n1,2', /:2: "NaN" is not a number/],
    ['x,u\n0,1e999', /:2: "1e999" is not a number/],
    ['x,u\n0,1\nTotal,1', /:3: "Total" is not a number/],
    ['x,u\n#N/A,1\n1,2', /:2: "#N\/A" is not a number/],
    ['x;u\n0;1\n#WERT!;2', /:3: "#WERT!" is not a number/],
    ['x,u,v\n0,1,lost\n1,2,3', /:2: "lost" is not a number/],
    ['x\n0\n1', /numbers only for x/],
    ['x,u,u\n0,1,2', /:1: Two columns have the same name/],
    ['0,1\n1,2', /:1: No header[\s\S]*columns: \[x, u\]/],
    ['', /no rows of numbers/],
    ['PK\x03\x04', /spreadsheet[\s\S]*as CSV/],
  ])('%j is refused with its cause', (text, message) => {
    expect(() => readTable(saved(text))).toThrow(message);
  });

  test('gives the nodes of a mesh, in any order and with no header', async () => {
    const nodes = Array.from({ length: 13 }, (_, k) => (k / 12) ** 1.5);
    const file = saved(['Nodes', ...nodes.toReversed()].join('\n').replaceAll('.', ','), 'nodes.txt');
    const [listed, read] = [await run({ ...HEAT, mesh: { nodes } }), await run({ ...HEAT, mesh: { nodes: { file } } })];
    expect([read.x, read.fields]).toEqual([nodes, listed.fields]);
  });

  test('is found from the file that names it, and is read only if it is used', () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'base', 'data'), { recursive: true });
    writeFileSync(join(folder, 'base', 'data', 'a.csv'), 'x,u\n0,1\n1,2');
    const base = 'initial: { file: lost.csv }\nvariants: { other: { initial.file: data\\a.csv } }';
    writeFileSync(join(folder, 'base', 'base.yaml'), base);
    writeFileSync(join(folder, 'top.yaml'), 'extends: base\\base.yaml\ninitial: { u: x }');
    expect(() => load(join(folder, 'base', 'base.yaml'))).toThrow(/lost.csv: it does not exist/);
    const { declared } = load(join(folder, 'top.yaml'));
    expect(declared.initial).toEqual({ u: 'x' });
    const varied = load(join(folder, 'base', 'base.yaml'), Object.entries(declared.variants.other));
    expect(varied.declared.initial).toEqual({ table: { x: [0, 1], u: [1, 2] } });
  });
});
