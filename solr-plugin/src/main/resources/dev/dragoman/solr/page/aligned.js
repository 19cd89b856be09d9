// A document beside each of its translations, sentence by sentence.

import {titleLink} from './document.js';
import {element, languageName} from './dom.js';
import {glossLine} from './gloss.js';

// Just above the server's threshold, three pairs in ten are wrong.
const SURE = 0.5;

// The sentences are the document's own, with their glosses.
export function alignedTables(id, {from, counterparts}, docs, sentences, reader) {
  const heading = (lang, doc) => element('th', {scope: 'col'}, `${languageName(lang)}: `, doc && [titleLink(doc), glossLine(doc.glosses.title, reader)]);
  const glosses = text => sentences.filter(each => text.includes(each.text)).filter((each, i, all) => !all.slice(0, i).some(other => other.text === each.text))
      .map(each => glossLine(each.gloss, reader));
  return counterparts.map(other => element('table', {},
      element('caption', {}, `${other.score < SURE ? 'Doubtful match' : 'Match'}: ${other.score.toFixed(2)} of 1`),
      element('thead', {}, element('tr', {}, heading(from, docs.get(id)), heading(other.lang, docs.get(other.id)))),
      element('tbody', {}, other.sentences.map(pair => element('tr', {},
          element('td', {lang: from}, pair.source, other.lang !== reader && glosses(pair.source)),
          element('td', {lang: other.lang}, pair.target))))));
}
