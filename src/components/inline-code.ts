// What must be in the page itself, because it runs before the first paint.

/** Storage may be switched off. */
export const themeScript = `document.documentElement.dataset.js='';try{const theme=localStorage['docmoor:theme'];if(theme)document.documentElement.dataset.theme=theme}catch{}`;

/** Scrolls the sidebar to the current link, so that it does not jump later. See `keepSidebarPlace`. */
export const sidebarScript = `{const bar=document.querySelector('.dm-sidebar'),link=bar.querySelector('[aria-current]');const y=link?.getBoundingClientRect().top;let top=y<innerHeight*.85?y:innerHeight/2;try{top=sessionStorage['docmoor:sidebar']??top;delete sessionStorage['docmoor:sidebar']}catch{}if(y)bar.scrollTop=y-top}`;

/** Keeps the colour's hue, and moves it only as far as AA contrast needs. A browser ignores a non-colour. */
export function accentRule(colour: string): string {
  const onLight = `oklch(from ${colour} min(l,.47) min(c,.17) h/1)`;
  const onDark = `oklch(from ${colour} max(l,.79) min(c,.12) h/1)`;
  return `@supports (color:${onLight}){:where(:root){--dm-accent:light-dark(${onLight},${onDark})}}`;
}
