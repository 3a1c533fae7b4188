/** Raw HTML that the sanitiser would drop without a trace. */
import type { Element, Parents } from 'hast';
import { eachElement } from '../../base/hast.ts';
import { element } from '../../model/tree.ts';
import type { UnknownSyntax } from './unknown-syntax.ts';

const players = new Set(['video', 'audio', 'iframe']);
const drawings = new Set(['svg', 'canvas']);
/** Vue's attributes that decide what an element shows or where it leads. */
const vueAttribute = /^(?:(?:v-bind)?:(?:href|src)|v-(?:for|if|html|text))$/;

/** Vue's pages have prose in `<template>`, which HTML keeps apart from its children. */
export function openTemplates(tree: Parents): void {
  eachElement(tree, (node) => {
    if (node.content) Object.assign(node, { children: node.content.children, content: undefined });
  });
}

/** A page may ask no other site for anything, so a player becomes a link to what it plays. */
export function linkPlayers(tree: Parents): void {
  eachElement(tree, (node) => {
    const href = players.has(node.tagName) ? addressOf(node) : undefined;
    if (href) Object.assign(node, element('a', { href }, [String(node.properties.title || href)]));
  });
}

function addressOf(player: Element): string | undefined {
  const addresses = [player.properties.src];
  eachElement(player, ({ tagName, properties }) => tagName === 'source' && addresses.push(properties.src));
  const address = addresses.find(Boolean)?.toString();
  // A frame's own page is seldom a file of the project, and could not be published if it were.
  return player.tagName !== 'iframe' || /^https?:/i.test(address ?? '') ? address : undefined;
}

/** What visitors will miss of an element, other than script. */
export function lossIn({ tagName, properties }: Element): Omit<UnknownSyntax, 'span'> | undefined {
  if (drawings.has(tagName) && properties.ariaHidden !== 'true') {
    const hint = "Show it as an image, or set `rawHtml: 'trust'`.";
    return { what: `\`<${tagName}>\` in raw HTML`, outcome: 'it is left out', hint, severity: 'info' };
  }
  const name = Object.keys(properties).find((each) => vueAttribute.test(each));
  const hint = 'Write out what it stands for.';
  return name ? { what: `Vue's \`${name}\``, outcome: 'the element is shown without it', hint } : undefined;
}
