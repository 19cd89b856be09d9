// Rough glosses, and the digest that is made of glossed sentences.

import {element, languageName} from './dom.js';

function phrase({text, match}) {
  const words = text.trimStart();
  return match ? [text.slice(0, text.length - words.length), element('strong', {}, words)] : text;
}

function glossText(gloss, asker) {
  return element('span', {lang: asker}, gloss.phrases.flatMap(phrase));
}

const letters = text => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

// A text that was left in the asker's language needs no gloss.
function saysMore(gloss) {
  return gloss && letters(gloss.text) !== letters(gloss.source);
}

export function glossLine(gloss, asker) {
  return saysMore(gloss) && element('p', {class: 'gloss', lang: asker},
      element('span', {class: 'label', lang: 'en'}, gloss.memory ? 'From this site' : gloss.adapted ? 'Adapted from this site' : 'Rough gloss'),
      ' ', glossText(gloss, asker));
}

export function digestPanel(lines, asker, linkTo) {
  return lines?.length > 1 && element('section', {'class': 'digest', 'aria-labelledby': 'digest'},
      element('h2', {id: 'digest'}, 'In short'),
      element('ul', {}, lines.map(line => element('li', {},
          element('p', {}, linkTo(line.id, line.text)),
          glossLine(line.gloss, asker),
          element('small', {}, `${languageName(line.lang)} · `, line.title && element('bdi', {lang: line.lang}, line.title))))));
}
