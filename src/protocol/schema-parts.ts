/**
 * A message that the daemon checks is written once, as a schema, and its type is inferred. A field
 * that the schema lacks is dropped and not refused, as the sender may be a newer hub.
 */
import { z } from 'zod';

export const text = z.string();
export const texts = z.array(text);
export const index = z.number().int().nonnegative();
export const maybeText = text.optional();
export const maybeNumber = z.number().optional();
export const flag = z.boolean().optional();

export function message<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Shape> {
  return z.object({ type: z.literal(type), ...shape });
}
