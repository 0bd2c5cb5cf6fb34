/** The public keys that signatures are checked against. */
export class KeyRing {}
