import type { Model } from '../contract/model.js';

/** Each declared field or scalar with the numbers of its real unknowns: one, or two if it is complex. */
export function declaredFields({ fields }: Model): [name: string, parts: number[]][] {
  const values = [...fields.keys()].filter((k) => fields[k].timeOrder === 0 && fields[k].kind !== 'auxiliary');
  return [...new Set(values.map((k) => fields[k].declared))].map((name) => [
    name,
    values.filter((k) => fields[k].declared === name),
  ]);
}

/** The same for the fields that vary in space. */
export function spatialFields(model: Model): ReturnType<typeof declaredFields> {
  return declaredFields(model).filter(([, [field]]) => !model.fields[field].kind);
}
