// Layouts that are a list of labels and values, as DB's PLAI and the plain lists that others call RCT2.

import { travellerIfAny } from '../../fields.ts';
import type { Part } from '../../merge-parts.ts';
import type { TextField } from './read-layout.ts';
import { validityIn } from './validity-line.ts';

export function labelledPart(fields: TextField[]): Part {
  const beside = (field: TextField): TextField | undefined =>
    fields.find((other) => other.row === field.row && other.column > field.column);
  const valueOf = (label: RegExp): string | undefined => {
    const field = fields.find(({ text }) => label.test(text));
    return field && (field.text.replace(label, '').trim() || beside(field)?.text.trim());
  };
  const validity = valueOf(/^(gültigkeit|validity|validité|érvényesség|ważność):/i);
  const travelClass = valueOf(/^(klasse|classe?|osztály|klasa):/i);
  if (!validity && !travelClass) return {};

  // What stands alone on its line is a title: the kind of document first, then the product.
  const titles = fields.filter((field) => field.column === 0 && !field.text.includes(':') && !beside(field));
  return {
    product: titles.slice(0, 2).at(-1)?.text.trim() || undefined,
    class: travelClass || undefined,
    passengers: Number(valueOf(/^pers(\.|onen|ons):/i)) || undefined,
    travellers: travellerIfAny({ name: valueOf(/^(name|nom|név):/i) }),
    ...validityIn(validity?.replace(/\s+/g, ' ') ?? ''),
  };
}
