import { targetIdOf } from './dom.ts';

/** A link to an overload whose parameters have since changed, `#split,string`, still leads to `#split`. */
export function landNearby(): void {
  const id = targetIdOf(location);
  const [name = ''] = id.split(',');
  if (!document.getElementById(id) && document.getElementById(name)) location.replace(`#${encodeURI(name)}`);
}
