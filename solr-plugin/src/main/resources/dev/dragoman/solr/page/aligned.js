// A document beside each of its translations, sentence by sentence.

import {element, languageName} from './dom.js';

// Short texts on one subject can reach the server's threshold by chance.
const SURE = 0.5;

export function alignedTables(id, {from, counterparts}) {
  const heading = (lang, name) => element('th', {scope: 'col'}, `${languageName(lang)}: `, element('bdi', {}, name));
  const cell = (lang, text) => element('td', {lang, dir: 'auto'}, text);
  return counterparts.map(other => element('table', {},
      element('caption', {}, `${other.score < SURE ? 'Doubtful match' : 'Match'}: ${other.score.toFixed(2)} of 1`),
      element('thead', {}, element('tr', {}, heading(from, id), heading(other.lang, other.id))),
      element('tbody', {}, other.sentences.map(pair => element('tr', {}, cell(from, pair.source), cell(other.lang, pair.target))))));
}
