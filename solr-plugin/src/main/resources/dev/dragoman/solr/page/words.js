// The panel of the query's words, where a translation is dropped or pinned.

import {element, languageName} from './dom.js';
import {urlOf} from './state.js';

function button(state, label, ...children) {
  return element('button', {'type': 'button', 'data-go': urlOf({...state, page: 1}), 'aria-label': label, 'title': label}, ...children);
}

function chip(state, word, language, translation) {
  const choice = `${word.source}:${language}:${translation.text}`;
  const pinned = state.pin.includes(choice);
  const others = state.pin.filter(each => each !== choice);
  return element('span', {class: 'chip'},
      button({...state, pin: others, drop: [...state.drop, choice]}, `Drop ${translation.text}`,
          element('bdi', {lang: language}, translation.text), ' ', element('small', {}, translation.weight.toFixed(2))),
      button({...state, pin: pinned ? others : [...others, choice]}, `${pinned ? 'Unpin' : 'Pin'} ${translation.text}`, pinned ? 'unpin' : 'pin'));
}

function entry(state, word, untranslated, correction) {
  const rows = Object.entries(word.translations)
      .filter(([language]) => language !== word.from)
      .map(([language, translations]) => [language, translations.filter(each => each.searched)])
      .filter(([, translations]) => translations.length > 0)
      .map(([language, translations]) => element('div', {class: 'translations'},
          element('span', {class: 'language'}, languageName(language)),
          translations.map(each => chip(state, word, language, each))));
  const note = correction
      ? element('small', {class: 'untranslated'}, 'Taken for ', element('bdi', {lang: word.from}, correction), '.')
      : untranslated
      ? element('small', {class: 'untranslated'}, 'No translation; searched as typed.')
      : rows.length === 0 && element('small', {}, 'None of its translations is in these documents.');
  return element('section', {}, element('h3', {}, element('bdi', {lang: word.from}, word.source)), note, rows);
}

// Choices stay listed even when the response no longer has them, so that each can be undone.
function choices(state, kind, verb) {
  return state[kind].map(choice => {
    const text = choice.split(':').at(-1);
    const undo = button({...state, [kind]: state[kind].filter(each => each !== choice)}, `${verb} ${text}`, element('bdi', {}, text), ' ×');
    undo.className = kind;
    return undo;
  });
}

export function wordsPanel(state, clir) {
  const undoable = [...choices(state, 'drop', 'Restore'), ...choices(state, 'pin', 'Stop pinning')];
  return clir.words.length + undoable.length > 0 && element('aside', {'aria-label': 'Translations'},
      element('h2', {}, 'Searched for'),
      element('small', {}, 'Click a translation to drop it, or pin it to use it alone.'),
      clir.words.map(word => entry(state, word, clir.untranslated.includes(word.source), new Map(Object.entries(clir.corrected)).get(word.source))),
      undoable.length > 0 && element('section', {}, element('h3', {}, 'Your choices'), element('div', {class: 'translations'}, undoable)));
}
