import { BrowserWindow } from 'electron';
import { html } from '@core/report/markup';
import { withPage } from './pages';

const inches = (millimetres: number) => millimetres / 25.4;

/** Prints a self-contained page to A4 in a hidden window that runs no script. */
export async function renderPdf(page: string, footer: string): Promise<Uint8Array> {
  const window = new BrowserWindow({
    show: false,
    webPreferences: { sandbox: true, javascript: false, spellcheck: false },
  });
  try {
    await withPage(page, (url) => window.loadURL(url));
    return await window.webContents.printToPDF({
      pageSize: 'A4',
      printBackground: true,
      generateTaggedPDF: true,
      generateDocumentOutline: true,
      margins: { top: inches(18), bottom: inches(20), left: inches(22), right: inches(16) },
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: String(
        html`<div style="display:flex;gap:8mm;width:100%;margin:0 16mm 5mm 22mm;font:7.5pt Arial,sans-serif">
          <span style="flex:1;overflow:hidden;white-space:nowrap;text-overflow:ellipsis">${footer}</span>
          <span><span class="pageNumber"></span> / <span class="totalPages"></span></span>
        </div>`,
      ),
    });
  } finally {
    window.destroy();
  }
}
