/** The languages that manuals are commonly translated into. All of ISO 639 would take in `io`, `os` and `ts`. */
const languages =
  'ar bg bn ca cn cs da de el en es fa fi fr he hi hu id it ja jp ko kr nb nl no pl pt ro ru sk sl sr sv th tr tw uk vi zh';
const languageTag = new RegExp(
  `^(?:${languages.replaceAll(' ', '|')})(?:[-_](?:[a-z]{2}|han[st]|\\d{3}))?$`,
  'i',
);

/** Whether a name such as `de`, `pt_BR` or `zh-Hans` is likely that of a translation. */
export function namesLanguage(name: string): boolean {
  return languageTag.test(name);
}
