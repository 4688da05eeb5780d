// The archive's list is a tree grid and its tags are a toolbar, as the WAI-ARIA patterns describe them.
import type { Attachment } from 'svelte/attachments';

const stopsIn = (group: Element) => [...group.querySelectorAll<HTMLElement>('[data-stop]')];

/** Makes the `data-stop` elements of a group one tab stop: the one last used. When that one goes, the next takes over. */
export const oneTabStop: Attachment<HTMLElement> = (group) => {
  let current: HTMLElement | undefined;
  let index = 0;
  function settle() {
    const stops = stopsIn(group);
    // A row that is removed or moved takes the focus with it.
    const hasLostFocus = current && document.activeElement === document.body;
    if (!current?.isConnected) current = hasLostFocus ? (stops.at(index) ?? stops.at(-1)) : undefined;
    if (hasLostFocus) current?.focus({ preventScroll: true });
    index = current ? stops.indexOf(current) : 0;
    stops.forEach((stop, at) => (stop.tabIndex = at === index ? 0 : -1));
  }
  function follow({ target }: FocusEvent) {
    if (!(target instanceof HTMLElement) || target === group) return;
    current = target.matches('[data-stop]') ? target : stopsIn(target.closest('[role=row]') ?? group)[0];
    settle();
  }
  const observer = new MutationObserver(settle);
  observer.observe(group, { childList: true, subtree: true });
  group.addEventListener('focusin', follow);
  settle();
  return () => {
    observer.disconnect();
    group.removeEventListener('focusin', follow);
  };
};

type Keys = KeyboardEvent & { currentTarget: HTMLElement };

function press(event: Keys, actions: Record<string, (() => void) | undefined>): void {
  const action = actions[event.shiftKey ? `Shift+${event.key}` : event.key];
  if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
}

export function toolbarKeys(event: Keys): void {
  const stops = stopsIn(event.currentTarget);
  const at = stops.findIndex((stop) => stop === event.target);
  const go = (to: number) => () => stops.at(to % stops.length)?.focus();
  press(event, { ArrowLeft: go(at - 1), ArrowRight: go(at + 1), Home: go(0), End: go(-1) });
}

/** The row that an event belongs to; none for an event of a row's open menu or dialog. */
const rowOf = ({ target }: Event) =>
  target instanceof Element && !target.closest('[role=menu], dialog') ? target.closest('[role=row]') : null;

const openMenu = (row: Element | null) => row?.querySelector<HTMLElement>('[aria-haspopup]')?.click();

export function treeKeys(event: Keys): void {
  const row = rowOf(event);
  if (!row) return;
  const rows = [...event.currentTarget.querySelectorAll('[role=row]')];
  const at = rows.indexOf(row);
  const go = (to?: Element) => () => to && stopsIn(to)[0].focus();
  const buttons = [
    ...row.querySelectorAll<HTMLElement>('button:not([data-expands], [role=menuitem], dialog *)'),
  ];
  const column = buttons.findIndex((button) => button === event.target);
  const toggle = () => row.querySelector<HTMLElement>('[data-expands]')?.click();
  const parent = rows.slice(0, at + 1).findLast((other) => other.ariaLevel === '1');
  press(event, {
    ArrowUp: go(rows[at - 1]),
    ArrowDown: go(rows[at + 1]),
    PageUp: go(rows[Math.max(at - 10, 0)]),
    PageDown: go(rows[at + 10] ?? rows.at(-1)),
    Home: go(rows[0]),
    End: go(rows.at(-1)),
    ArrowRight: row.ariaExpanded === 'false' ? toggle : () => buttons.at(column + 1)?.focus(),
    ArrowLeft:
      column > 0 ? () => buttons[column - 1].focus() : row.ariaExpanded === 'true' ? toggle : go(parent),
    ContextMenu: () => openMenu(row),
    'Shift+F10': () => openMenu(row),
  });
}

/** A right click opens a row's menu once the button is up again. Any earlier, the release would close it. */
export function treeClick(event: MouseEvent): void {
  if (event.button === 2) openMenu(rowOf(event));
}
