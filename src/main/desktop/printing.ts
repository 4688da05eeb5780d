import { BrowserWindow, type WebContents } from 'electron';
import { ExplainedError } from '@core/errors';
import { html } from '@core/report/markup';
import { withPage } from './pages';

const inches = (millimetres: number) => millimetres / 25.4;

/** Loads a self-contained page into a hidden window that runs no script. */
async function inHiddenWindow<T>(page: string, use: (contents: WebContents) => Promise<T>): Promise<T> {
  const window = new BrowserWindow({
    show: false,
    webPreferences: { sandbox: true, javascript: false, spellcheck: false },
  });
  try {
    await withPage(page, (url) => window.loadURL(url));
    return await use(window.webContents);
  } finally {
    if (!window.isDestroyed()) window.destroy();
  }
}

const footerOf = (words: string) =>
  html`<div
    style="display:flex;gap:8mm;width:100%;min-width:0;padding:0 16mm 5mm 22mm;font:7.5pt Arial,sans-serif;color:#56616c"
  >
    <span style="flex:1;width:0;overflow:hidden;white-space:nowrap;text-overflow:ellipsis">${words}</span>
    <span><span class="pageNumber"></span> / <span class="totalPages"></span></span>
  </div>`;

export const printing = {
  /** A page on A4, with a wider left margin for the punch. */
  pdf: (page: string, footer: string): Promise<Uint8Array> =>
    inHiddenWindow(page, (contents) =>
      contents.printToPDF({
        pageSize: 'A4',
        printBackground: true,
        generateTaggedPDF: true,
        generateDocumentOutline: true,
        margins: { top: inches(18), bottom: inches(20), left: inches(22), right: inches(16) },
        displayHeaderFooter: true,
        headerTemplate: '<span></span>',
        footerTemplate: String(footerOf(footer)),
      }),
    ),

  /** Prints a page, or a window as it stands, through the system's dialog. False where the user cancels. */
  print(what: string | WebContents): Promise<boolean> {
    if (typeof what === 'string') return inHiddenWindow(what, printing.print);
    return new Promise((resolve, reject) =>
      what.print({ printBackground: true, pageSize: 'A4' }, (sent, reason) => {
        if (sent || /cancel/i.test(reason)) return resolve(sent);
        const message = {
          en: `Printing failed (${reason}). Save a PDF and print that.`,
          de: `Das Drucken schlug fehl (${reason}). Speichern Sie ein PDF und drucken Sie dieses.`,
        };
        reject(new ExplainedError([{ place: '', message }]));
      }),
    );
  },
};
