// Reads UIC's ASN.1 modules, and writes them and our declarations in one form so that they can be compared.

import type { Node } from '../../core/binary/uper/schema.ts';

/** The one type that holds itself. Inside itself it is written as a name. */
const SELF = 'itself';
const SIMPLE: Record<string, string> = {
  BOOLEAN: 'boolean',
  UTF8String: 'utf8',
  'OCTET STRING': 'octets',
  'OBJECT IDENTIFIER': 'oid',
  INTEGER: 'integer',
  IA5String: 'ia5',
};

export function outlineOfNode(node: Node): unknown {
  switch (node.kind) {
    case 'integer':
      return ['integer', ...(node.range ?? [])].join(' ');
    case 'ia5':
      return ['ia5', ...(node.size ?? [])].join(' ');
    case 'enumerated':
      return { enumerated: [...node.names, ...(node.extensible ? ['...'] : [])] };
    case 'list':
      return { list: outlineOfNode(node.item) };
    case 'choice':
      return { choice: [...node.options.map(([name, type]) => [name, outlineOfNode(type), '']), '...'] };
    case 'sequence': {
      const fields = node.fields.map(([name, { type, optional, fallback }]) => [
        name,
        outlineOfNode(type),
        fallback === undefined ? (optional ? 'OPTIONAL' : '') : `DEFAULT ${fallback as string}`,
      ]);
      return { sequence: [...fields, ...(node.extensible ? ['...'] : [])] };
    }
    case 'recursive':
      return SELF;
    case 'signed':
      return outlineOfNode(node.inner);
    default:
      return node.kind;
  }
}

export function outlineOfModule(module: string, root: string): unknown {
  const tokens = module
    .replace(/--.*/g, '')
    .match(/OCTET\s+STRING|OBJECT\s+IDENTIFIER|::=|\.\.\.?|-?\d+|[A-Za-z][\w-]*|"[^"]*"|[{}(),]/g)!;
  const outline = (name: string): unknown => {
    let at = tokens.findIndex((token, index) => token === name && tokens[index + 1] === '::=') + 2;
    const take = (token: string) => tokens[at] === token && ++at;
    const bounds = () => {
      const numbers: string[] = [];
      for (let depth = 0; tokens[at] === '(' || depth > 0; at++) {
        depth += { '(': 1, ')': -1 }[tokens[at]!] ?? 0;
        if (/^-?\d/.test(tokens[at]!)) numbers.push(tokens[at]!);
      }
      return numbers.length === 1 ? [numbers[0], numbers[0]] : numbers;
    };
    const members = (member: (label: string) => unknown) => {
      const list: unknown[] = [];
      for (take('{'); !take('}'); take(',')) list.push(take('...') ? '...' : member(tokens[at++]!));
      return list;
    };
    const field = (label: string) => [
      label,
      type(),
      take('OPTIONAL') ? 'OPTIONAL' : take('DEFAULT') ? `DEFAULT ${tokens[at++]!.replaceAll('"', '')}` : '',
    ];
    const type = (): unknown => {
      const word = tokens[at++]!.replace(/\s+/, ' ');
      if (word === 'SEQUENCE') return take('OF') ? { list: type() } : { sequence: members(field) };
      if (word === 'CHOICE') return { choice: members(field) };
      if (word === 'ENUMERATED') return { enumerated: members((label) => bounds() && label) };
      if (SIMPLE[word]) return [SIMPLE[word], ...bounds()].join(' ');
      return word === name ? SELF : outline(word);
    };
    return type();
  };
  return outline(root);
}
