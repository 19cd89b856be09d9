// How a word was translated in the site's own pages.

import {element, languageName} from './dom.js';

function cell(lang, text, [start, end] = [0, 0]) {
  return element('td', {lang, dir: 'auto'}, text.slice(0, start), end > start && element('mark', {}, text.slice(start, end)), text.slice(end));
}

function table(from, lang, caption, pairs) {
  return element('table', {},
      element('caption', {}, caption),
      element('thead', {}, element('tr', {}, [from, lang].map(code => element('th', {scope: 'col'}, languageName(code))))),
      element('tbody', {}, pairs.map(pair => element('tr', {}, cell(from, pair.source, pair.sourceMark), cell(lang, pair.target, pair.targetMark)))));
}

// The translation that was clicked comes first.
export function concordanceTables({from, translations, closest}, clicked) {
  const isClicked = group => group.text.toLowerCase() === clicked.toLowerCase();
  return [
    ...[...translations.filter(isClicked), ...translations.filter(group => !isClicked(group))].map(group => table(from, group.lang,
        [element('b', {lang: group.text ? group.lang : 'en'}, group.text || 'Other ways'), ` · ${group.count === 1 ? 'once' : group.count + ' times'}`], group.examples)),
    ...closest.map(pair => table(from, pair.lang, `${pair.percent}% the same`, [pair])),
  ];
}
