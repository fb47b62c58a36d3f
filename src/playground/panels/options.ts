// The query's options: three menus, and a line of text for all others.
import { element, onSubmit } from '../dom.ts';

const form = element('options', HTMLFormElement);
const more = element('more', HTMLInputElement);
const menus = ['boundary', 'algorithm', 'layout'].map((id) => element(id, HTMLSelectElement));

/** Takes `?a=1&b=2`, as the service's messages write it, and several of those in a row. */
const typedOptions = () => new URLSearchParams(more.value.trim().replace(/[\s,&]*\?|\s+(?=\w+=)/g, '&'));

export function readOptions(): URLSearchParams {
  const typed = typedOptions();
  for (const menu of menus) menu.disabled = typed.has(menu.id);
  const chosen = menus.filter((menu) => menu.value && !menu.disabled).map(({ id, value }) => [id, value]);
  return new URLSearchParams([...chosen, ...typed]);
}

/** Starts afresh from a source's own options: those of one file would misread the next. */
export function resetOptions(own: Record<string, string>): void {
  form.reset();
  const others = new URLSearchParams(own);
  for (const menu of menus) {
    const option = [...menu.options].find(({ value }) => value && value === own[menu.id]);
    if (!option) continue;
    option.selected = true;
    others.delete(menu.id);
  }
  more.value = others.toString();
}

export function watchOptions(changed: () => void): void {
  for (const menu of menus) menu.addEventListener('change', changed);
  onSubmit(form.id, changed);
}
