/** The files of one version of an Antora component, in a folder of their own. */
export function component(name: string, version: string, pages: Record<string, string>, more = '') {
  const folder = `${name}-${version}`;
  const files = Object.entries(pages).map(([page, text]) => [
    `${folder}/modules/ROOT/pages/${page}.adoc`,
    text,
  ]);
  return {
    [`${folder}/antora.yml`]: `name: ${name}\nversion: '${version}'\n${more}`,
    ...Object.fromEntries(files),
  };
}
