import type { AssetSetup } from '../../../../protocol/app';
import type { Explanation } from '../../../diagnostics/diagnostic';
import { nearest } from '../../../diagnostics/nearest';
import { codeList } from '../../../diagnostics/words';
import type { Asset } from '../../../model/assets';
import { withoutQuery } from '../../../utils/withoutQuery';

const fileName = (url: string) => withoutQuery(url).replace(/.*\//, '');
const byNumber = new Intl.Collator('en', { numeric: true });
const byCharacter = new Intl.Collator('en');

export function explainOrder(asset: Asset, all: Asset[]): Explanation | undefined {
  const later = all
    .slice(all.indexOf(asset) + 1)
    .filter(({ kind, origin, status }) => kind === asset.kind && origin === asset.origin && status === 'loaded');
  const overtaken = later.find(
    ({ name }) => byNumber.compare(name, asset.name) < 0 && byCharacter.compare(name, asset.name) > 0,
  );
  return (
    overtaken && {
      cause: `It loads before \`${overtaken.name}\`, because Dash sorts names character by character, not by number.`,
      fix: { message: 'Give the numbers the same length, as in `09` and `10`.' },
    }
  );
}

export const CRASHED: Explanation = {
  cause: 'It threw an error while it ran, so the rest of it did not run.',
};

export const DELETED: Explanation = {
  cause: 'Its file was deleted or renamed after this page had loaded it. A new page will not have it.',
};

export function explainLeftOut({ ignoredBy, isKnownToDash }: AssetSetup['files'][number]): Explanation {
  if (ignoredBy)
    return { cause: `\`${ignoredBy}\` excludes it from the page. The server still sends it if a page requests it.` };
  if (isKnownToDash)
    return { cause: 'It is in the assets folder, but not in this page.', fix: { message: 'Reload the page.' } };
  return {
    cause: 'It is new in the assets folder, and Dash looks for new files only when the app starts.',
    fix: { message: 'Restart the app, then reload the page.' },
  };
}

export function explainExternal({ url, kind, status }: Asset): Explanation {
  const { host } = new URL(url);
  if (status !== 'failed') return { cause: `It comes from \`${host}\`, so it will be missing without a network.` };
  return {
    cause: `It comes from \`${host}\`, which cannot be reached or does not have it${kind === 'stylesheet' ? ', unless only a file that it imports is missing' : ''}. Without a network, it never loads.`,
    fix: { message: 'Check the URL, or download the file into the assets folder and remove the URL.' },
  };
}

export function explainMissing({ url }: Asset, setup: AssetSetup, isIndexPage: boolean): Explanation {
  const name = fileName(url);
  const names = setup.files.map((file) => fileName(file.url));
  const meant = setup.files[names.indexOf(names.includes(name) ? name : (nearest(name, names) ?? ''))];
  return {
    cause: isIndexPage
      ? `There is no file at \`${new URL(url).pathname}\`. Dash answers an unknown path with the app's own page, and the browser cannot use that HTML.`
      : `The server has no file at \`${new URL(url).pathname}\`.`,
    fix: {
      message: meant
        ? `Did you mean \`${new URL(meant.url).pathname}\`? Dash adds the files of the assets folder to the page automatically.`
        : `Put the file in \`${setup.folder || 'assets'}\` and remove the URL: Dash adds that folder's files to the page automatically.`,
    },
  };
}

export function explainSetup({ folder, folderExists, elsewhere, templateLacksCss }: AssetSetup): Explanation[] {
  const notes: Explanation[] = [];
  if (elsewhere.length) {
    notes.push({
      cause: `Dash looks for assets in \`${folder}\`, which ${folderExists ? 'has none' : 'does not exist'}. There are some in ${codeList(elsewhere)}.`,
      fix: { message: 'Move them there, or pass their folder to `Dash(assets_folder=…)`.' },
    });
  }
  if (templateLacksCss) {
    notes.push({
      cause: 'The index template has no `{%css%}`, so Dash adds no stylesheet to the page.',
      fix: { message: 'Put `{%css%}` inside `<head>`.' },
    });
  }
  return notes;
}
