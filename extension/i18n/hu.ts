import type { Messages } from './en.ts';

export const hu: Messages = {
  manifest: {
    description:
      'Beolvassa a vonatjegy vonalkódját, és megmutatja a tartalmát. Semmi nem hagyja el az eszközét.',
    decodeTicket: 'Jegy beolvasása',
    decodeTab: 'A lapon lévő jegy beolvasása',
  },

  reader: 'Jegy beolvasása',
  trips: 'Utazásaim',
  options: 'Beállítások',
  fullPage: 'Teljes oldal',
  scanAgain: 'A lap újraolvasása',
  looking: 'A jegy keresése…',
  save: 'Mentés',
  saved: 'Mentve',
  saveAll: 'Mind mentése',
  storageFailed:
    'A mentés nem sikerült. Lehet, hogy a tárhely megtelt; a korábban mentett adatok megmaradtak.',

  why: {
    'needs-permission': (site) => `A fájl olvasásához hozzáférés kell ehhez: ${site}.`,
    'local-file': () =>
      'Helyi fájlokhoz kapcsolja be a bővítménynél a fájl-URL-ek elérését, vagy húzza ide a fájlt.',
    'not-fetched': () =>
      'A fájlt nem sikerült újra letölteni. Lehet, hogy a hivatkozás lejárt, vagy másik webhelyre vezet: nyissa meg egy lapon, vagy mentse le.',
    'web-page': () => 'A cím weboldalt adott, talán bejelentkezést, nem a jegyet.',
    'no-file': () => 'Ezen a lapon nincs jegyfájl.',
  },
  allow: (site) => `Engedélyezés: ${site}`,
  localFiles: 'helyi fájlok',
  scanInstead: 'Inkább a látható lap beolvasása',
  scannedScreen:
    'Ez a lap látható részéből származik, ezért a többi oldal és a nyomtatott menetrend hiányzik.',
  nothingOnScreen:
    'A lapon nem látható jegyvonalkód. Görgessen vagy nagyítson rá, és olvassa be újra, vagy húzza ide a fájlt.',

  upcoming: 'Közelgő',
  past: 'Korábbi',
  noTrips: 'Még nincs mentett jegy. Olvasson be egyet, és válassza a „Mentés” gombot.',
  delete: 'Törlés',
  deleteAll: 'Mind törlése',
  confirmDelete: 'Törli ezt a jegyet az Utazásaim közül?',
  confirmDeleteAll: 'Törli az összes mentett jegyet?',
  backUp: 'Biztonsági mentés',
  restore: 'Visszaállítás',
  restored: (count) => `Visszaállított jegyek: ${count}.`,
  notBackup: 'Ez a fájl nem az Utazásaim biztonsági mentése.',
  unreadable: 'Egy mentett jegy nem olvasható. Megmarad, és a biztonsági mentésbe is bekerül.',

  lists: 'Kulcsok és állomásnevek',
  listsHint:
    'Nyilvános listák, egészben letöltve és hetente frissítve. A kérések semmit nem árulnak el a jegyeiről.',
  listNames: {
    uic: 'A UIC nyilvános kulcsai',
    rsp6: 'RSP6-kulcsok (Nagy-Britannia)',
    stations: 'Magyarország állomásai (Wikidata, CC0)',
  },
  listState: (count, date) => `${count} bejegyzés, ${date}`,
  notDownloaded: 'Nincs letöltve',
  download: 'Letöltés',
  downloading: 'Letöltés…',
  downloadFailed: (list) => `Nem sikerült letölteni: ${list}. Ami már megvolt, megmaradt.`,
  downloaded:
    'A listák naprakészek. A még ismeretlen kulcs nincs bennük; a fájlja a beállításokban importálható.',
  permissionRefused: 'A listák nem tölthetők le a webhelyeikhez való hozzáférés nélkül.',
  importFiles: 'Fájlok importálása',
  importHint:
    'Kulcslista, állomáslista, VDV-tanúsítvány, vagy PEM, illetve DER tanúsítvány ilyen névvel: 1080-00002.der.',
  importFailed: (file) => `${file}: nincs benne használható kulcs vagy állomás.`,
  skipped: (file, count) => `${file}: kihagyott bejegyzések: ${count}.`,
  remove: 'Eltávolítás',
  sites: 'Engedélyezett webhelyek',
  noSites: 'Nincs ilyen. A bővítmény webhelyenként kér hozzáférést, amikor egy jegyhez szükséges.',
  privacy: 'Adatvédelem',
  privacyText: [
    'A jegyeket ez az eszköz olvassa be. A jegyből semmi nem kerül elküldésre.',
    'Az eredmény a lap bezárásáig a memóriában marad. Lemezre csak az kerül, amit Ön ment vagy exportál.',
  ],
  permissions: {
    activeTab: 'Kérésére beolvassa a lapon lévő fájlt, vagy azt, amit a lap mutat.',
    contextMenus: 'Hozzáadja a „Jegy beolvasása” pontot a helyi menühöz.',
    scripting: 'Megkeresi és az oldal nevében letölti a beágyazott fájlokat, csak a kért lapon.',
    storage: 'Az eredményeket a memóriában, a kulcsokat és a mentett jegyeket ezen az eszközön tartja.',
  },
};
