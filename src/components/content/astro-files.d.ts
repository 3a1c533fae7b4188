// For `tsc`, which cannot read components. Astro's own tools find the files and their props instead.
declare module '*.astro' {
  const component: (props: object) => unknown;
  export default component;
}
