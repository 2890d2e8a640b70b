/** A declaration as it is written, before its `extends` and data files are put in. */
import { z } from 'zod';
import { declarationSchema } from '../../generator/declare/schema.js';

const dataFile = z.strictObject({
  file: z.string(),
  columns: z.array(z.string()).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  t: z.number().optional(),
  curve: z.number().optional(),
});

const { equation, linearisation, initial, mesh, approximate } = declarationSchema.shape;
const request = approximate.unwrap();

export const writtenSchema = declarationSchema.extend({
  extends: z.string().optional(),
  equations: equation.optional(),
  linearization: linearisation,
  initial: z.union([dataFile, initial.unwrap()]).optional(),
  mesh: mesh.extend({ nodes: z.union([mesh.shape.nodes.unwrap(), dataFile]).optional() }).optional(),
  approximate: request.extend({ of: z.union([request.shape.of.unwrap(), dataFile]).optional() }).optional(),
});
