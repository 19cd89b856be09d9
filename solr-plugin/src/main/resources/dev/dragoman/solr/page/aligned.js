// A document beside each of its translations, sentence by sentence.

import {element, languageName} from './dom.js';

export function alignedTables(id, {from, counterparts}) {
  const heading = (lang, name) => element('th', {scope: 'col'}, `${languageName(lang)}: `, element('bdi', {}, name));
  const cell = (lang, text) => element('td', {lang, dir: 'auto'}, text);
  return counterparts.map(other => element('table', {},
      element('caption', {}, `Match ${other.score.toFixed(2)} of 1`),
      element('thead', {}, element('tr', {}, heading(from, id), heading(other.lang, other.id))),
      element('tbody', {}, other.sentences.map(pair => element('tr', {}, cell(from, pair.source), cell(other.lang, pair.target))))));
}
