/** One case of a file in `cases/`. The format is described in content/docs/architecture.md. */
export interface Case {
  title: string;
  /** The first is the page. The others are there to be included. */
  files: Record<string, string>;
  /** The source's options, as JSON. */
  options: string;
  html: string;
  /** In place of `html`, where the files make a whole site: its sidebar, links and redirects. */
  site?: string;
  findings: string;
}

export function parseCases(text: string) {
  const cases: Case[] = [];
  for (const section of text.split(/^%% /m).slice(1)) {
    const [, keyword, argument, body] = /^(\w+) ?(.*)\n([\s\S]*)$/.exec(section) ?? [];
    if (keyword === 'case') cases.push({ title: argument, files: {}, options: '', html: '', findings: '' });
    const current = cases[cases.length - 1];
    if (keyword === 'file') current.files[argument] = body;
    else if (keyword === 'options') current.options = argument;
    else if (keyword === 'html' || keyword === 'site' || keyword === 'findings')
      current[keyword] = body.trimEnd();
    else if (keyword !== 'case') throw new Error(`unknown section "%% ${keyword}"`);
  }
  return cases;
}

export function formatCases(cases: Case[]) {
  return cases
    .map(({ title, files, options, html, site, findings }) =>
      [
        `%% case ${title}\n`,
        options && `%% options ${options}\n`,
        ...Object.entries(files).map(([name, text]) => `%% file ${name}\n${text}`),
        site ? `%% site\n${site}\n` : `%% html\n${html && `${html}\n`}`,
        findings && `%% findings\n${findings}\n`,
      ].join(''),
    )
    .join('\n');
}
