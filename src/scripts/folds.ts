import { delegate } from './dom.ts';

/** Shows and hides the long parts of signatures. The style sheet follows the button's state. */
export function enableFolds(): void {
  delegate('click', '.dm-unfold', (button) => {
    button.setAttribute('aria-expanded', `${button.getAttribute('aria-expanded') !== 'true'}`);
  });
}
