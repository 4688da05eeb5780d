// Electron's first script in the tests. It lets a test answer native dialogs, which Playwright cannot reach, and
// run code in the main process. Then it starts the built app, which holds nothing for the tests' sake.
import { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import * as electron from 'electron';

const answers = JSON.parse(process.env.GLULAB_TEST_ANSWERS);
const channel = new Socket({ fd: 3 });
const tell = (message) => channel.write(`${JSON.stringify(message)}\n`);

function answerWith(name, reply) {
  electron.dialog[name] = async (...parameters) => {
    const options = parameters.at(-1);
    tell({ dialog: { kind: name, ...options } });
    return reply(answers.shift(), options);
  };
}
answerWith('showOpenDialog', (file) => ({ canceled: !file, filePaths: file ? [file] : [] }));
answerWith('showSaveDialog', (file) => ({ canceled: !file, filePath: file ?? '' }));
answerWith('showMessageBox', (button, { buttons, cancelId = 0 }) => ({
  response: button ? buttons.indexOf(button) : cancelId,
}));

createInterface({ input: channel }).on('line', async (line) => {
  const { id, code, argument } = JSON.parse(line);
  try {
    const window = electron.BrowserWindow.getAllWindows().find((each) => each.isVisible());
    tell({ id, value: await (0, eval)(`(${code})`)({ ...electron, window, answers }, argument) });
  } catch (error) {
    tell({ id, error: error.stack });
  }
});
// The app must not outlive the test that started it.
channel.on('close', () => electron.app.exit(1));

await import('../../out/main/desktop.js');
