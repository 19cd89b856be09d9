// One line that says what was searched. It opens into the panel, where a translation is looked up, pinned or dropped.

import {element, languageName} from './dom.js';
import {detour, urlOf} from './state.js';

// A button and the one that undoes it have the same key, so that the focus passes between them.
function button(kind, choice, undo, label, ...children) {
  return element('button', {'type': 'button', 'data-choice': JSON.stringify({kind, choice, undo}), 'data-key': `${kind} ${choice}`, 'aria-label': label, 'title': label}, ...children);
}

function searched(word) {
  return Object.entries(word.translations)
      .filter(([language]) => language !== word.from)
      .map(([language, translations]) => [language, translations.filter(each => each.searched)])
      .filter(([, translations]) => translations.length > 0);
}

function chip(settings, state, word, language, translation) {
  const choice = `${word.source}:${language}:${translation.text}`;
  const pinned = state.pin.includes(choice);
  const text = [element('bdi', {lang: language}, translation.text), ' ', element('small', {}, translation.probability.toFixed(2))];
  const examples = detour(state, {asker: word.from, word: word.source, to: language, as: translation.text});
  return element('span', {class: 'chip'},
      settings.concordance ? element('a', {href: examples, title: 'See it in use'}, text) : element('span', {}, text),
      button('pin', choice, pinned, `${pinned ? 'Unpin' : 'Pin'} ${translation.text}`, pinned ? 'unpin' : 'pin'),
      button('drop', choice, false, `Drop ${translation.text}`, '×'));
}

// Compounds and spellings are many and less telling, so they are a click further away.
function row(settings, state, word, language, translations) {
  const chips = some => some.map(each => chip(settings, state, word, language, each));
  const words = translations.filter(each => each.origin === 'pack');
  const terms = translations.filter(each => each.origin !== 'pack');
  return element('div', {class: 'translations'},
      element('span', {class: 'language'}, languageName(language)),
      chips(words.length > 0 ? words : terms),
      words.length > 0 && terms.length > 0 && element('details', {},
          element('summary', {}, `${terms.length} more from the index`), element('div', {class: 'translations'}, chips(terms))));
}

function entry(settings, state, word, untranslated) {
  const rows = searched(word).map(([language, translations]) => row(settings, state, word, language, translations));
  const note = untranslated
      ? element('small', {class: 'untranslated'}, 'No translation; searched as typed.')
      : rows.length === 0 && element('small', {}, 'None of its translations is in these documents.');
  return element('section', {}, element('h2', {}, element('bdi', {lang: word.from}, word.source)), note, rows);
}

// Choices stay listed even when the response no longer has them, so that each can be undone.
function choices(state, kind, verb) {
  return state[kind].map(choice => {
    const [lang, text] = choice.split(':').slice(-2);
    const undo = button(kind, choice, true, `${verb} ${text}`, element('bdi', {lang}, text), ' ×');
    undo.className = kind;
    return undo;
  });
}

// A narrow compound is often the surest translation, but the shortest of the weightiest is the word itself.
function plainest(all) {
  const listed = all.filter(each => each.origin === 'pack');
  const most = Math.max(...listed.map(each => each.weight));
  return listed.filter(each => each.weight >= 0.9 * most).sort((a, b) => a.text.length - b.text.length)[0] ?? all[0];
}

// A word that is searched only as it was typed tells the visitor nothing.
function line(words) {
  return words.filter(word => word.kind === 'word' || word.kind === 'phrase').flatMap(word => {
    const differs = each => each.text.toLowerCase() !== word.source.toLowerCase();
    const languageOf = new Map(searched(word).filter(([, all]) => all.some(differs)).map(([lang, all]) => [plainest(all.filter(differs)).text, lang]));
    const best = [...languageOf].map(([text, lang]) => element('bdi', {lang}, text));
    return best.length === 0 ? [] : element('span', {}, element('bdi', {class: 'asked', lang: word.from}, word.source), best.flatMap((each, i) => [i === 0 ? ' → ' : ', ', each]));
  });
}

export function wordsPanel(settings, state, clir) {
  const undoable = [...choices(state, 'drop', 'Restore'), ...choices(state, 'pin', 'Stop pinning')];
  const words = clir.words.filter(word => word.kind === 'word' || searched(word).length > 0);
  const told = line(words);
  return words.length + undoable.length > 0 && element('details', {class: 'searched', open: undoable.length > 0 ? '' : undefined},
      element('summary', {}, told.length > 0 ? told : words.length > 0 ? 'What was searched' : 'Your choices'),
      element('div', {class: 'panel'},
          element('small', {}, `${settings.concordance ? 'Click a translation to see it in use. ' : ''}Pin one to use it alone, or drop it.`),
          words.map(word => entry(settings, state, word, clir.untranslated.includes(word.source))),
          undoable.length > 0 && element('section', {}, element('h2', {}, 'Your choices'), element('div', {class: 'translations'}, undoable))));
}

export function leftOut(clir) {
  return clir.leftOut?.length > 0 && element('p', {class: 'left-out'}, 'No document has all the words. Left out: ',
      clir.leftOut.flatMap((word, i) => [i > 0 && ', ', element('s', {lang: clir.from}, word)]));
}

// In a script with spaces, letters beside it would make it a part of another word.
function wholeWord(word) {
  const letter = '(?![\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}])[\\p{L}\\p{M}\\p{N}]';
  return new RegExp(`(?<!${letter})${[...word].map(each => `\\u{${each.codePointAt(0).toString(16)}}`).join('')}(?!${letter})`, 'gu');
}

export function didYouMean(state, clir) {
  const corrected = Object.entries(clir.corrected);
  const q = corrected.reduce((text, [typed, meant]) => text.replaceAll(wholeWord(typed), () => meant), state.q);
  return corrected.length > 0 && element('p', {class: 'meant'},
      'Did you mean ', element('a', {href: urlOf({q, from: state.from})}, element('bdi', {lang: clir.from}, q)), '? It was searched too.');
}
