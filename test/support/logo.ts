/** A brown rectangle of 12 × 4 pixels. */
export const logo = {
  png: Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAwAAAAEAQMAAACA6EzJAAAAA1BMVEV6Tis8WkuXAAAAC0lEQVQI12NgQAAAAAwAAeQ06mYAAAAASUVORK5CYII=',
    'base64',
  ),
  jpeg: Buffer.from(
    '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAFA3PEY8MlBGQUZaVVBfeMiCeG5uePWvuZHI////////////////////////////////////////////////////2wBDAVVaWnhpeOuCguv/////////////////////////////////////////////////////////////////////////wAARCAAEAAwDASIAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAAAAP/xAAUEAEAAAAAAAAAAAAAAAAAAAAA/8QAFAEBAAAAAAAAAAAAAAAAAAAAAv/EABQRAQAAAAAAAAAAAAAAAAAAAAD/2gAMAwEAAhEDEQA/AJgCT//Z',
    'base64',
  ),
};
