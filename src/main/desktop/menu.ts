import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { languages } from '@core/base/text';
import type { MenuRoute } from './api/events';
import type { Context, Shown } from './api/handler';
import { fileActions } from './file-actions';
import { menuWords } from './menu-words';
import { themes } from './preferences';

type Id = keyof typeof menuWords;
const mac = process.platform === 'darwin';
const line: Item = { type: 'separator' };
const screens = ['start', 'compare', 'grades', 'test-data', 'calculators', 'validation'] as const;

/** Builds the native menu in the user's language, for what the window shows. */
export function setMenu(context: Context, shown: Shown): void {
  const { language, theme } = context.preferences.settings;
  const { send, changeSettings } = context;
  const { runId } = shown;
  const actions = fileActions(context, shown);

  const item = (id: Id, options: Item): Item => ({ id, label: menuWords[id][language], ...options });
  const menu = (id: Id, ...submenu: Item[]) => item(id, { submenu });
  const role = (id: Id & Item['role'], accelerator?: string) => item(id, { role: id, accelerator });
  const command = (id: Id, click: (() => void) | undefined, accelerator?: string) =>
    item(id, { click, accelerator, enabled: click !== undefined });
  const choice = (id: Id, checked: boolean, click: () => void) => item(id, { type: 'radio', checked, click });
  const go = (route: MenuRoute) => () => send('navigate', route);

  const about = command('about', go({ screen: 'about' }));
  const quit = role('quit', 'CmdOrCtrl+Q');
  const template = [
    ...(mac ? [{ label: 'Glulab', submenu: [about, line, role('hide'), line, quit] }] : []),
    menu(
      'file',
      command('newStudy', go({ screen: 'setup' }), 'CmdOrCtrl+N'),
      command('open', actions.open, 'CmdOrCtrl+O'),
      line,
      command('report', runId === undefined ? undefined : go({ screen: 'report', runId }), 'CmdOrCtrl+P'),
      command('exportStudy', actions.exportStudy, 'CmdOrCtrl+E'),
      command('slurm', actions.slurm),
      line,
      command('backUp', actions.backUp),
      command('restore', actions.restore),
      ...(mac ? [] : [line, quit]),
    ),
    menu(
      'edit',
      ...[role('undo'), role('redo'), line],
      ...[role('cut'), role('copy'), role('paste'), role('selectAll'), line],
      command('search', () => send('menu', 'search'), 'CmdOrCtrl+F'),
    ),
    menu(
      'view',
      command('back', () => send('menu', 'back'), mac ? 'Cmd+[' : 'Alt+Left'),
      line,
      ...screens.map((screen, index) => command(screen, go({ screen }), `CmdOrCtrl+${index + 1}`)),
      command('optimise', go({ screen: 'search' }), `CmdOrCtrl+${screens.length + 1}`),
      line,
      menu(
        'language',
        ...languages.map((id) => choice(id, id === language, () => changeSettings({ language: id }))),
      ),
      menu('theme', ...themes.map((id) => choice(id, id === theme, () => changeSettings({ theme: id })))),
      ...[line, role('zoomIn'), role('zoomOut'), role('resetZoom'), role('togglefullscreen')],
    ),
    menu(
      'helpMenu',
      command('help', () => send('menu', 'help'), 'F1'),
      ...(mac ? [] : [about]),
    ),
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
