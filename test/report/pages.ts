import { renderReport } from 'dowser/node';

/** The text of the card or section with this id. */
export async function part(id, study, options?) {
  const page = await renderReport(study, options);
  const [, , markup] = new RegExp(`<(div|section)[^>]* id="${id}">(.*?)</\\1>`, 's').exec(page);
  return markup
    .replace(/<[^>]*>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ');
}

/** What a study's report holds for its charts. */
export const dataOf = async (study) =>
  JSON.parse(/id="data">(.*?)<\/script>/s.exec(await renderReport(study))[1]);
