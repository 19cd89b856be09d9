// What a stored document is called and where it opens, and its text beside the gloss.

import {element, languageName} from './dom.js';
import {glossLine} from './gloss.js';
import {detour} from './state.js';

export function describe(settings, state, doc, {glosses = {}}) {
  const value = field => field && [doc[field]].flat()[0]?.toString();
  const id = value(settings.idField);
  const url = value(settings.urlField);
  return {
    id,
    lang: value(settings.langField),
    group: value(settings.groupField),
    title: value(settings.titleField) || id,
    href: /^https?:\/\//i.test(url) ? url : detour(state, {doc: id}),
    glosses: Object.hasOwn(glosses, id) ? glosses[id] : {},
  };
}

export function describeAll(settings, state, result) {
  return new Map(result.response.docs.map(doc => describe(settings, state, doc, result)).map(each => [each.id, each]));
}

export function titleLink(doc, text = doc.title) {
  return element('a', {href: doc.href, lang: doc.lang, rel: 'noreferrer'}, text);
}

export function documentTable(doc, sentences, reader) {
  const glossed = sentences.some(sentence => sentence.gloss);
  const heading = text => element('th', {scope: 'col'}, text);
  return element('article', {},
      element('h2', {lang: doc.lang, dir: 'auto'}, doc.title),
      glossLine(doc.glosses.title, reader),
      sentences.length === 0 ? element('p', {}, 'Its text is not stored.') : element('table', {},
          element('thead', {}, element('tr', {}, heading(languageName(sentences[0].lang)), glossed && heading(languageName(reader)))),
          element('tbody', {}, sentences.map(sentence => element('tr', {},
              element('td', {lang: sentence.lang}, sentence.text),
              glossed && element('td', {}, glossLine(sentence.gloss, reader)))))));
}
