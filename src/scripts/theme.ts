import { delegate } from './dom.ts';
import { forThisPage } from './visit.ts';

/** `themeScript` reads it before the first paint. */
const storageKey = 'docmoor:theme';
const selector = '.dm-theme-switch';

export function enableThemeSwitch(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const showState = (): void => {
    for (const button of document.querySelectorAll(selector))
      button.setAttribute('aria-pressed', `${isDark()}`);
  };
  showState();
  system.addEventListener('change', showState, forThisPage());
  delegate('click', selector, () => {
    dataset.theme = isDark() ? 'light' : 'dark';
    showState();
    try {
      // Switching back to the system's theme means following the system again.
      if (isDark() === system.matches) localStorage.removeItem(storageKey);
      else localStorage.setItem(storageKey, dataset.theme);
    } catch {
      // Storage is switched off, so the choice lasts for this page.
    }
  });
}
