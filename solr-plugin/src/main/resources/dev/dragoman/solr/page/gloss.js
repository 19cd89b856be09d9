// Rough glosses, and the digest that is made of glossed sentences.

import {element, languageName} from './dom.js';

function phrase({text, match}) {
  const words = text.trimStart();
  return match ? [text.slice(0, text.length - words.length), element('strong', {}, words)] : text;
}

export function glossText(gloss, asker) {
  return element('span', {lang: asker, dir: 'auto'}, gloss.phrases.flatMap(phrase));
}

const letters = text => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

// A text that was left in the asker's language needs no gloss.
export function saysMore(gloss) {
  return gloss && letters(gloss.text) !== letters(gloss.source);
}

export function glossLine(gloss, asker) {
  return saysMore(gloss) && element('p', {class: 'gloss'},
      element('span', {class: 'label'}, gloss.memory ? 'From this site' : 'Rough gloss'), ' ', glossText(gloss, asker));
}

export function digestPanel(lines, asker, titles) {
  return lines?.length > 1 && element('section', {'class': 'digest', 'aria-labelledby': 'digest'},
      element('h2', {id: 'digest'}, 'In short'),
      element('ul', {}, lines.map(line => element('li', {},
          element('p', {lang: line.lang, dir: 'auto'}, line.text),
          glossLine(line.gloss, asker),
          element('small', {}, `${languageName(line.lang)} · `, element('bdi', {lang: line.lang}, titles.get(line.id) ?? line.id))))));
}
