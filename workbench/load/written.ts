/** A declaration as it is written, before its `extends` and data files are put in. */
import { z } from 'zod';
import {
  axisMesh,
  declarationSchema,
  faces,
  interval,
  periodic,
  tableOptions,
} from '../../generator/declare/schema.js';

const dataFile = z.strictObject({
  file: z.string(),
  columns: z.array(z.string()).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  t: z.number().optional(),
  curve: z.number().optional(),
});

const { definitions, equation, linearisation, initial, mesh, approximate } = declarationSchema.shape;
const request = approximate.unwrap();

const writtenMesh = mesh.extend({ nodes: z.union([mesh.shape.nodes.unwrap(), dataFile]).optional() });

function forUsualAxes<Schema extends z.ZodType>(schema: Schema): Record<'x' | 'y' | 'z', z.ZodOptional<Schema>> {
  return { x: schema.optional(), y: schema.optional(), z: schema.optional() };
}

/** For editors, which cannot know the names of the axes. The keys x and y of a domain may be written in any letter case. */
export const KEYS_OF_ANY_AXIS = {
  domain: z.union([interval, z.object({ x: interval.optional(), y: interval.optional() }).catchall(interval)]),
  boundary: z.union([periodic, faces.catchall(periodic)]),
  mesh: writtenMesh.catchall(axisMesh).optional(),
};

export const writtenSchema = declarationSchema.extend({
  extends: z.string().optional(),
  equations: equation.optional(),
  linearization: linearisation,
  definitions: z
    .record(z.string(), z.union([...definitions.unwrap().valueType.options, dataFile.extend(tableOptions)]))
    .optional(),
  initial: z.union([dataFile, initial.unwrap()]).optional(),
  boundary: z.union([periodic, faces.extend(forUsualAxes(periodic))]),
  mesh: writtenMesh.extend(forUsualAxes(axisMesh)).optional(),
  approximate: request.extend({ of: z.union([request.shape.of.unwrap(), dataFile]).optional() }).optional(),
});
