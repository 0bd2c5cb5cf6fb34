import { readFileSync } from 'node:fs';

export const fixture = (name: string): Buffer =>
  readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
export const PASSWORD = 'Előd 1990';
