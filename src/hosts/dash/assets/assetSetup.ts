import type { AssetSetup } from '../../../../protocol/app';

const absolute = (url: string) => (URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).href : '');

/** Returns Dash's defaults, for when the server cannot be asked, as on a refused host. */
export function defaultAssetSetup(prefix: string): AssetSetup {
  const nothingKnown = { files: [], hasAllFiles: false, elsewhere: [], declared: [], templateLacksCss: false };
  return { folder: '', folderExists: true, url: `${prefix}assets/`, ...nothingKnown };
}

export function withAbsoluteUrls(setup: AssetSetup): AssetSetup {
  return {
    ...setup,
    url: absolute(setup.url),
    files: setup.files.map((file) => ({ ...file, url: absolute(file.url) })),
    declared: setup.declared.map((one) => ({ ...one, url: absolute(one.url) })),
  };
}
