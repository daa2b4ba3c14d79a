/** Measures an element, and says why it looks as it does. */
import { codeList } from '../../diagnostics/words';
import type { Finding } from '../../model/pointing';
import { labelOfElement } from '../../model/selection';
import type { Declaration } from './cascade';
import { clippingFindings } from './clipping';
import { coveringFindings } from './covering';
import { fieldFindings } from './fields';
import { hiddenFindings, unseenFindings } from './hiding';
import { lostStyleFindings, unknownClassFindings } from './lostStyles';
import { placementFindings } from './placement';
import { createScene, looksFinding, type Scene, type SceneOptions, type Subject } from './scene';
import { widthFindings } from './widths';

const MOST_STYLES = 80;

/** A row of the panel's list of styles. */
export interface AppliedStyle extends Pick<Declaration, 'property' | 'value'> {
  /** The selector, or `style` for an inline style. */
  from: string;
  sheet?: string;
  hasLost: boolean;
}

export interface Looks {
  findings: Finding[];
  styles: AppliedStyle[];
}

function stylesOf(scene: Scene, element: Element): AppliedStyle[] {
  return scene
    .declarationsOf(element)
    .slice(0, MOST_STYLES)
    .map((declaration) => {
      const { property, value, isImportant, selector = 'style', rule, longhands } = declaration;
      const hasLost = longhands.every((longhand) => (scene.winnerOf(element, longhand) ?? declaration) !== declaration);
      return {
        property,
        value: isImportant ? `${value} !important` : value,
        from: selector,
        sheet: rule?.sheet.name,
        hasLost,
      };
    });
}

/** `part` is the element that the user pointed at, which may lie inside `whole`. `classes` are those that the user gave it. */
export async function explainLooks(
  options: SceneOptions,
  whole: Element,
  part: Element,
  classes: string[],
): Promise<Looks> {
  const scene = await createScene(options);
  const subject: Subject = { element: whole, name: 'It', whole };
  const findings = await hiddenFindings(scene, subject);
  if (!findings.length) {
    for (const find of [clippingFindings, coveringFindings, widthFindings, unseenFindings])
      findings.push(...(await find(scene, subject)));
    if (part !== whole && !(part instanceof SVGElement) && !findings.some(({ weight }) => weight === 'cause')) {
      const inner = { element: part, name: `Its part \`${labelOfElement(part)}\``, whole };
      for (const find of [hiddenFindings, clippingFindings, coveringFindings, unseenFindings])
        findings.push(...(await find(scene, inner)));
    }
    findings.push(
      ...(await fieldFindings(scene, part.matches('input') ? part : whole)),
      ...(await placementFindings(scene, subject)),
    );
  }
  for (const element of new Set([whole, part])) findings.push(...(await lostStyleFindings(scene, element)));
  findings.push(...unknownClassFindings(scene, classes));
  if (scene.unreadable.length) {
    const text = `The bar cannot read ${codeList([...new Set(scene.unreadable)])}, from another origin, so it can name no rule there. The browser forbids it, or the file did not load.`;
    findings.push(looksFinding('fact', text));
  }
  return { findings, styles: stylesOf(scene, whole) };
}
