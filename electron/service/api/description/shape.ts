/** Ties a schema to the interface that it describes, so that neither can change without the other. */
import { z } from 'zod'

/** Every field of `Type` and no other, each with a schema that is neither wider nor narrower than the field. */
type Exactly<Type, Fields> = {
  [Key in keyof Type]-?: [Type[Key]] extends [z.output<Fields[Key & keyof Fields]> | Absent<Key, Fields>]
    ? z.ZodType<Type[Key]>
    : 'this schema is narrower than the field'
} & Record<Exclude<keyof Fields, keyof Type>, 'the interface has no such field'>

/** A field with no schema is reported as missing, not as too narrow. */
type Absent<Key, Fields> = Key extends keyof Fields ? never : unknown

/** `shapeOf<Thing>('Thing')({ ... })`. With a name, the schema is a component of the OpenAPI description. */
export const shapeOf =
  <Type>(name?: string) =>
  <Fields extends z.ZodRawShape>(fields: Fields & NoInfer<Exactly<Type, Fields>>) =>
    z.object<Fields>(fields).meta(name ? { id: name } : {})

/** One of a table's keys, so that the schema grows with the table. */
export const keyOf = <Key extends string>(table: Record<Key, unknown>) => z.enum(Object.keys(table) as Key[])

export const count = z.int().min(0)
