import { Menu } from 'electron';
import type { Context } from './api/handler';
import { menuWords } from './menu-words';

/** The right mouse button's menu in fields and on selected text. Electron has none of its own. */
export function offerContextMenu({ window, preferences }: Context): void {
  window.webContents.on('context-menu', (_event, { isEditable, selectionText, editFlags }) => {
    if (!isEditable && !selectionText) return;
    const { canCut, canCopy, canPaste, canSelectAll } = editFlags;
    const enabled = { cut: canCut, copy: canCopy, paste: canPaste, selectAll: canSelectAll };
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    const { language } = preferences.settings;
    const items = roles.map((role) => ({ role, label: menuWords[role][language], enabled: enabled[role] }));
    Menu.buildFromTemplate(items).popup({ window });
  });
}
