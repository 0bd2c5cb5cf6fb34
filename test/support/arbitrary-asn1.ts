import fc from 'fast-check';
import type { Node } from '../../core/binary/uper/schema.ts';

/** Any value of a declaration, as the decoder would give it. */
export function arbitraryOf(node: Node, depth = 0): fc.Arbitrary<unknown> {
  switch (node.kind) {
    case 'boolean':
      return fc.boolean();
    case 'integer':
      return node.range
        ? fc.integer({ min: node.range[0], max: node.range[1] })
        : fc.oneof(fc.integer(), fc.constant('123456789012345678901234'));
    case 'ia5':
      return fc.string({ minLength: node.size?.[0], maxLength: node.size?.[1] ?? 8 });
    case 'utf8':
      return fc.stringMatching(/^[a-zäő€ ]{0,8}$/);
    case 'octets':
      return fc.uint8Array({ maxLength: 4 }).map((bytes) => Buffer.from(bytes).toString('hex'));
    case 'enumerated':
      return fc.constantFrom(...node.names);
    case 'list':
      return node.item.kind === 'recursive' && depth > 0
        ? fc.constant([])
        : fc.array(arbitraryOf(node.item, depth), { maxLength: 2 });
    case 'choice':
      return fc.oneof(
        ...node.options.map(([choice, type]) => arbitraryOf(type, depth).map((value) => ({ choice, value }))),
      );
    case 'sequence': {
      const requiredKeys = node.fields
        .filter(([, field]) => !field.optional || field.fallback !== undefined)
        .map(([name]) => name);
      return fc.record(
        Object.fromEntries(node.fields.map(([name, field]) => [name, arbitraryOf(field.type, depth)])),
        { requiredKeys, noNullPrototype: true },
      );
    }
    case 'recursive':
      return arbitraryOf(node.get(), depth + 1);
    default:
      throw new Error(`FCB has no ${node.kind}.`);
  }
}
