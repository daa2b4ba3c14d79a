import type { AssetSetup } from '../../../../protocol/app';
import type { Agent } from '../../../capture/agent';
import { isSameOrigin } from '../../../capture/endpoint';
import type { Asset, AssetReport } from '../../../model/assets';
import { listedDiagnostics } from '../../../store/session';
import { withoutQuery } from '../../../utils/withoutQuery';
import type { DashLink } from '../agent/link';
import { type ResourceElement, type Resources, urlOf } from '../agent/resources';
import type { ServerQuestions } from '../callbacks/serverQuestions';
import { defaultAssetSetup, withAbsoluteUrls } from './assetSetup';
import {
  CRASHED,
  DELETED,
  explainExternal,
  explainLeftOut,
  explainMissing,
  explainOrder,
  explainSetup,
} from './surprises';

/** Dash puts a library file's version and time into its name. */
const FINGERPRINT = /\.(v[\w-]+m[0-9a-f]+)(?=\.)/i;
const SETTING_WORDS: Record<string, string> = { index_string: 'index template' };
/** The open panel reads the report again and again, and must not fill the app's log with requests. */
const headAnswers = new Map<string, Response>();

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function identify(
  address: string,
  setup: AssetSetup,
): Pick<Asset, 'url' | 'name' | 'origin' | 'isLibrary' | 'stamp' | 'place'> {
  const url = new URL(address);
  const declared = setup.declared.find((one) => one.url === address);
  const library = /_dash-component-suites\/(dash\/(?:dcc|html|dash_table)|[^/]+)/
    .exec(url.pathname)?.[1]
    ?.replace('/', '.');
  const name =
    url.protocol === 'data:'
      ? '(inline)'
      : decoded(url.pathname.replace(/.*\//, '')).replace(FINGERPRINT, '') || url.host;
  const stamp =
    FINGERPRINT.exec(url.pathname)?.[1] ?? url.searchParams.get('m') ?? url.searchParams.get('v') ?? undefined;
  const common = { url: address, name, stamp, place: declared?.place };
  if (declared) return { ...common, origin: SETTING_WORDS[declared.by] ?? declared.by };
  if (library || name === '_favicon.ico') return { ...common, origin: library ?? 'dash', isLibrary: true };
  if (!address.startsWith(setup.url)) return { ...common, origin: 'the page' };
  return {
    ...common,
    origin: `assets/${decoded(
      withoutQuery(address)
        .slice(setup.url.length)
        .replace(/[^/]*$/, ''),
    )}`,
  };
}

function describeElement(element: ResourceElement, { elements, timings }: Resources, setup: AssetSetup): Asset {
  const timing = timings.get(urlOf(element));
  const isIcon = element.matches('[rel~="icon" i]');
  const status = elements.get(element) ?? (timing ? 'loaded' : 'listed');
  return {
    ...identify(urlOf(element), setup),
    kind: 'src' in element ? 'script' : isIcon ? 'icon' : 'stylesheet',
    status: element.hasAttribute('disabled') ? 'replaced' : status,
    explanation: status === 'crashed' ? CRASHED : undefined,
    // For another origin, the browser reports these values as zero.
    httpStatus: timing?.responseStatus || undefined,
    bytes: timing?.decodedBodySize || undefined,
    ms: timing?.duration,
  };
}

/** Like Dash, the server lists only scripts and stylesheets, and does not look into a folder that is a link. */
function wouldBeListed({ url, stamp }: Asset, setup: AssetSetup): boolean {
  const path = withoutQuery(url).slice(setup.url.length);
  return setup.hasAllFiles && /\.(m?js|css)$/.test(path) && (stamp !== undefined || !path.includes('/'));
}

/** Finds the latest asset change. A swap replaced a stylesheet in place; any other change reloaded the page. */
function lastChangeOf(assets: Asset[], serverStart = Infinity): AssetReport['lastChange'] {
  const isSwap = ({ url }: Asset) =>
    assets.some((old) => old.status === 'replaced' && withoutQuery(old.url) === withoutQuery(url));
  return assets
    .filter(({ origin, status }) => origin.startsWith('assets/') && status === 'loaded')
    .map((asset) => ({ name: asset.name, time: Number(asset.stamp) * 1000, isSwap: isSwap(asset) }))
    .filter(({ time, isSwap }) => isSwap || time > serverStart)
    .sort((a, b) => b.time - a.time)[0];
}

export async function readAssets(agent: Agent, link: DashLink, server: ServerQuestions): Promise<AssetReport> {
  const { answer = defaultAssetSetup(link.prefix) } = await server.ask('GET assets', {});
  const setup = withAbsoluteUrls(answer);
  const elements = [...link.resources.elements.keys()].filter((element) => URL.canParse(urlOf(element)));
  const assets = elements.map((element) => describeElement(element, link.resources, setup));

  /** Dash answers a request for a missing file with status 200, so only the content type reveals it. */
  async function isIndexPage({ url, httpStatus = 200 }: Asset): Promise<boolean> {
    // Repeating a request that failed on the server would list that failure again.
    if (httpStatus >= 400) return false;
    const answer = headAnswers.get(url) ?? (await agent.fetch(url, { method: 'HEAD' }).catch(() => undefined));
    if (answer) headAnswers.set(url, answer);
    return !!answer?.ok && !!answer.headers.get('Content-Type')?.includes('text/html');
  }

  /** In debug mode, Dash turns Flask's 404 into a 500. */
  const isNotFound = (url: string) =>
    listedDiagnostics(agent.session).some(
      ({ trace, request }) => trace.type === 'NotFound' && url.endsWith(request?.url ?? '\0'),
    );

  const inFolder = new Set(setup.files.map(({ url }) => decoded(url)));

  async function examine(asset: Asset): Promise<Partial<Asset> | undefined> {
    const { url, status } = asset;
    if (!url.startsWith('http') || asset.isLibrary) return undefined;
    if (!isSameOrigin(url)) return status === 'crashed' ? undefined : { explanation: explainExternal(asset) };
    const isInFolder = url.startsWith(setup.url);
    const isAbsent = isInFolder && !inFolder.has(decoded(withoutQuery(url)));
    if (asset.httpStatus === 404 || isNotFound(url) || (isAbsent && status === 'failed'))
      return { status: 'failed', explanation: explainMissing(asset, setup, false) };
    if (isAbsent && status !== 'replaced' && wouldBeListed(asset, setup))
      return { status: 'deleted', explanation: DELETED };
    if (isInFolder) return status === 'loaded' ? { explanation: explainOrder(asset, assets) } : undefined;
    return (await isIndexPage(asset))
      ? { status: 'failed', explanation: explainMissing(asset, setup, true) }
      : undefined;
  }
  await Promise.all(assets.map(async (asset) => Object.assign(asset, await examine(asset))));

  const onPage = new Set(assets.map(({ url }) => decoded(withoutQuery(url))));
  const leftOut = setup.files
    .filter(({ url }) => !onPage.has(decoded(url)))
    .map((file): Asset => {
      const { url } = file;
      const kind = url.endsWith('.css') ? 'stylesheet' : 'script';
      const isExplained = kind === 'stylesheet' && setup.templateLacksCss;
      return {
        ...identify(url, setup),
        kind,
        status: 'left out',
        explanation: isExplained ? undefined : explainLeftOut(file),
      };
    });
  const metas = [...document.querySelectorAll('meta')].map((meta) => ({
    name: meta.name || meta.httpEquiv || meta.getAttribute('property') || (meta.attributes[0]?.name ?? ''),
    content: meta.getAttribute('content') ?? meta.getAttribute('charset') ?? '',
  }));
  return {
    assets: [...assets, ...leftOut],
    notes: explainSetup(setup),
    metas,
    lastChange: lastChangeOf(assets, agent.session.state.restart?.time),
  };
}
