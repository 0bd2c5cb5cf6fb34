import { browser } from 'wxt/browser';
import { Locale } from '../../components/i18n/locale.ts';
import { de } from './de.ts';
import { en } from './en.ts';
import { hu } from './hu.ts';

/** The extension speaks the browser's language, as its menu entry does. */
export const languageTag = browser.i18n.getUILanguage();
export const locale = new Locale(languageTag);
export const messages = { en, de, hu }[locale.language];
