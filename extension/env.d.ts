// What WXT would declare in .wxt/, so that the type check needs no build before it.

import 'wxt/browser';

declare module 'wxt/browser' {
  interface WxtI18n {
    getMessage(name: string): string;
  }
}

declare global {
  interface ImportMetaEnv {
    readonly FIREFOX: boolean;
  }
}
