import { expect, test } from 'vitest';
import { Locale } from '../../components/i18n/locale.ts';

const plain = (text: string) => text.replace(/\s/g, ' ');

test.each([
  ['en', '29 Mar 2025, 22:23', '€22.50'],
  ['en-US', 'Mar 29, 2025, 22:23', '€22.50'],
  ['de-AT', '29. März 2025, 22:23', '€ 22,50'],
  ['hu', '2025. márc. 29. 22:23', '22,50 EUR'],
  ['fr-FR', '29 Mar 2025, 22:23', '€22.50'],
  ['not a tag', '29 Mar 2025, 22:23', '€22.50'],
])("%s writes the ticket's own time, and its price", (tag, time, price) => {
  const locale = new Locale(tag);
  expect(
    [locale.dateAndTime('2025-03-29T22:23:00-11:00'), locale.money({ amount: '22.50', currency: 'EUR' })].map(
      plain,
    ),
  ).toEqual([time, price]);
});

test("our own words for a ticket's codes are translated, and nothing else", () => {
  const hungarian = new Locale('hu');
  expect(
    ['County pass: Pest', 'Surcharge + Seat reservation', 'constructor'].map((text) => hungarian.term(text)),
  ).toEqual(['Vármegyebérlet: Pest', 'Pótjegy + Helyjegy', 'constructor']);
});
