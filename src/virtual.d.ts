// The modules of integration/astro/virtual-modules.ts.

declare module 'virtual:docmoor/site' {
  export const frame: import('#integration/site/site-frame').SiteFrame;
  export const editionFrames: (typeof frame)[];
  /** The file that holds each route's entry. */
  export const entryPaths: Map<string, string>;
  export const compiledPages: Map<
    string,
    { entryPath: string; load: () => Promise<{ Content: import('astro').MDXInstance<object>['Content'] }> }
  >;
}

declare module 'virtual:docmoor/exchange' {
  export const { readEntry, readText, writeText }: typeof import('#integration/astro/exchange/files');
}

declare module 'virtual:docmoor/styles';

declare module 'virtual:docmoor/policy' {
  export const policy: import('#integration/astro/security-policy').Policy | undefined;
}

declare module 'virtual:docmoor/Header' {
  export { default } from 'docmoor/components/Header.astro';
}

declare module 'virtual:docmoor/Footer' {
  export { default } from 'docmoor/components/Footer.astro';
}

declare module 'virtual:docmoor/Layout' {
  export { default } from 'docmoor/components/Layout.astro';
}

declare module 'virtual:docmoor/starlight' {
  const data: import('#integration/astro/starlight/site-data').StarlightData;
  export default data;
}
