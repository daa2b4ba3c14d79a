import type { Place } from '../../../diagnostics/places';
import { readPlace } from '../../../protocol/readPlaces';
import { asList, asRecord, asText } from '../../../utils/json';

/** What the app told Dash about its files, from the server's `assets` route. */
export interface AssetSetup {
  folder: string;
  folderExists: boolean;
  /** The absolute URL under which that folder is served. */
  url: string;
  /** The scripts and stylesheets in the folder, each with the setting that leaves it out, if one does. */
  files: { url: string; ignoredBy?: string; isKnownToDash: boolean }[];
  /** The server has answered, and the folder is not too large to list. */
  hasAllFiles: boolean;
  /** Other folders nearby that hold scripts or stylesheets, if this one holds none. */
  elsewhere: string[];
  /** The URLs that the app names itself, each with the setting that does. */
  declared: { url: string; by: string; place?: Place }[];
  templateLacksCss: boolean;
}

const absolute = (url: unknown) =>
  URL.canParse(String(url), document.baseURI) ? new URL(String(url), document.baseURI).href : '';

/** Without an answer, as on a refused host, Dash's defaults apply. */
export function readAssetSetup(answer: unknown, prefix: string): AssetSetup {
  const setup = asRecord(answer);
  return {
    folder: asText(setup.folder) ?? '',
    folderExists: setup.folderExists !== false,
    url: absolute(setup.url ?? `${prefix}assets/`),
    files: asList(setup.files, asRecord).map((file) => ({
      url: absolute(file.url),
      ignoredBy: asText(file.ignoredBy),
      isKnownToDash: file.isKnownToDash === true,
    })),
    hasAllFiles: setup.hasAllFiles === true,
    elsewhere: asList(setup.elsewhere, asText),
    declared: asList(setup.declared, asRecord).map(({ url, by, place }) => ({
      url: absolute(url),
      by: String(by),
      place: readPlace(place),
    })),
    templateLacksCss: setup.templateLacksCss === true,
  };
}
