// The part of ASN.1 that UIC's schemas use, as declarations that carry their TypeScript type.

export type Node =
  | { kind: 'boolean' | 'utf8' | 'octets' | 'oid' }
  | { kind: 'integer'; range?: [number, number] }
  | { kind: 'ia5'; size?: [number, number] }
  | { kind: 'enumerated'; names: readonly string[]; extensible: boolean }
  | { kind: 'list'; item: Node }
  | { kind: 'sequence'; fields: [string, Field<unknown>][]; extensible: boolean }
  | { kind: 'choice'; options: [string, Node][] }
  | { kind: 'recursive'; get: () => Node }
  | { kind: 'signed'; inner: Node };

/** A declaration whose values are `T`. `decodesTo` exists for the compiler only. */
export type Type<T> = Node & { readonly decodesTo?: T };
export type ValueOf<Declared> = Declared extends { readonly decodesTo?: infer T } ? T : never;

/** A member of a sequence. With `optional`, a bit says whether it is there; if not, `fallback` holds. */
export interface Field<T> {
  type: Node;
  optional: boolean;
  fallback?: unknown;
  readonly decodesTo?: T;
}

/** Undefined stands for a member that this version of a schema lacks. */
type Member = Type<unknown> | Field<unknown> | undefined;
type MayLack<M> = undefined extends M ? true : M extends { mayLack: true } ? true : false;
type Members<M> = {
  [K in keyof M as MayLack<M[K]> extends true ? never : K]: ValueOf<M[K]>;
} & {
  [K in keyof M as MayLack<M[K]> extends true ? K : never]?: ValueOf<NonNullable<M[K]>>;
};

export const boolean: Type<boolean> = { kind: 'boolean' };
export const utf8: Type<string> = { kind: 'utf8' };
export const ia5: Type<string> = { kind: 'ia5' };
/** In hex. */
export const octets: Type<string> = { kind: 'octets' };
export const oid: Type<string> = { kind: 'oid' };
/** Without bounds. One too large for a number comes as its digits. */
export const integer: Type<number | string> = { kind: 'integer' };

export function range(min: number, max: number): Type<number> {
  return { kind: 'integer', range: [min, max] };
}

export function sizedIa5(min: number, max: number): Type<string> {
  return { kind: 'ia5', size: [min, max] };
}

export function enumerated<const Name extends string>(...names: Name[]): Type<Name> {
  return { kind: 'enumerated', names, extensible: false };
}

/** An enumeration that later versions may add to. Their values decode as `unknown`. */
export function openEnumerated<const Name extends string>(...names: Name[]): Type<Name | 'unknown'> {
  return { kind: 'enumerated', names, extensible: true };
}

export function listOf<T>(item: Type<T>): Type<T[]> {
  return { kind: 'list', item };
}

export function optional<T>(type: Type<T>): Field<T> & { mayLack: true } {
  return { type, optional: true, mayLack: true };
}

export function withDefault<T>(type: Type<T>, fallback: NoInfer<T>): Field<T> {
  return { type, optional: true, fallback };
}

function fieldsOf(members: Record<string, Member>): [string, Field<unknown>][] {
  return Object.entries(members).flatMap(([name, member]): [string, Field<unknown>][] =>
    member ? [[name, 'kind' in member ? { type: member, optional: false } : member]] : [],
  );
}

export function sequence<M extends Record<string, Member>>(members: M): Type<Members<M>> {
  return { kind: 'sequence', fields: fieldsOf(members), extensible: false };
}

/** A sequence that later versions may add to. Their additions are passed over. */
export function openSequence<M extends Record<string, Member>>(members: M): Type<Members<M>> {
  return { kind: 'sequence', fields: fieldsOf(members), extensible: true };
}

/** A choice that later versions may add to. Their options decode as `unknown`, in hex. */
export function openChoice<O extends Record<string, Type<unknown>>>(
  options: O,
): Type<
  { [K in keyof O]: { choice: K; value: ValueOf<O[K]> } }[keyof O] | { choice: 'unknown'; value: string }
> {
  return { kind: 'choice', options: Object.entries(options) };
}

export function recursive<T>(get: () => Type<T>): Type<T> {
  return { kind: 'recursive', get };
}

/** A value that comes with its own encoding, which is what a signature covers. */
export function signed<T>(inner: Type<T>): Type<{ value: T; encoding: Uint8Array }> {
  return { kind: 'signed', inner };
}
