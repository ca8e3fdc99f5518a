import type { z } from 'zod';
import type { FieldMeta } from '../../api/command.ts';

/** The parts of a zod definition that hub reads. */
interface Definition {
  type: string;
  innerType?: z.ZodType;
  in?: z.ZodType;
  getter?: () => z.ZodType;
  element?: z.ZodType;
  defaultValue?: unknown;
}

export interface Unwrapped {
  /** Under every optional, default and transform; for a list, its item. */
  base: z.ZodType;
  /** zod's name for the base: `string`, `date`. */
  type: string;
  list: boolean;
  /** A missing value passes, or has a default. */
  optional: boolean;
  /** It calls the user's function, where the default is one. */
  default(): unknown;
  /** From every layer, so `.meta()` may come anywhere in a chain. The outer one wins. */
  meta: FieldMeta & { title?: string; description?: string };
}

/** What an arg, flag or setting's schema is made of. */
export function unwrap(schema: z.ZodType): Unwrapped {
  const found = { list: false, optional: false, default: (): unknown => undefined, meta: {} };
  for (let base = schema; ; ) {
    const definition = base._zod.def as Definition;
    const { type } = definition;
    found.meta = { ...base.meta?.(), ...found.meta };
    if (!found.list && ['optional', 'default', 'prefault', 'catch'].includes(type)) {
      found.optional = true;
      const outer = found.default;
      found.default = () => outer() ?? definition.defaultValue;
    }
    const item: z.ZodType | undefined = found.list ? undefined : definition.element;
    const inner = definition.innerType ?? definition.in ?? definition.getter?.() ?? item;
    if (!inner) return { ...found, base, type };
    found.list ||= inner === item;
    base = inner;
  }
}
