// Shows what the URL asks for, and turns clicks into new URLs.

import {alignedTables} from './aligned.js';
import {concordanceTables} from './concordance.js';
import {element, languageName} from './dom.js';
import {digestPanel} from './gloss.js';
import {explainMarks, hitList} from './hits.js';
import {concordance, counterparts, loadSettings, marksByWord, search} from './solr.js';
import {readState, urlOf} from './state.js';
import {didYouMean, wordsPanel} from './words.js';

const [form, box, from, status, view] = ['form', 'q', 'from', 'status', 'view'].map(id => document.getElementById(id));
let running;

function display(message, ...content) {
  status.textContent = message;
  view.replaceChildren(...content.flat().filter(Boolean));
}

function backLink(state) {
  return state.q && element('p', {}, element('a', {href: urlOf({q: state.q, from: state.from})}, 'Back to the results'));
}

function summary(state, found) {
  const count = `${found.toLocaleString('en')} ${found === 1 ? 'document' : 'documents'}`;
  if (state.like) {
    return found > 0 ? `${count} like ${state.like}` : `Nothing in another language is like ${state.like}. Try another document.`;
  }
  return found > 0 ? count : 'Nothing found. Try other words, check the language, or undo a choice or filter.';
}

async function showHits(settings, state, signal) {
  const result = await search(settings, state, signal);
  const clir = state.like ? undefined : result.clir;
  if (clir?.detected.length > 0) {
    from.options[0].text = `Detected: ${clir.detected.map(languageName).join(' or ')}`;
  }
  const titles = new Map(result.response.docs.map(doc => [String(doc[settings.idField]), [doc[settings.titleField]].flat()[0]]));
  display(summary(state, result.response.numFound), state.like && backLink(state),
      clir && [wordsPanel(settings, state, clir), didYouMean(state, clir)],
      element('div', {class: 'results'}, hitList(settings, state, result), digestPanel(result.digest, clir?.from, titles)));
  const ids = result.response.docs.map(doc => doc[settings.idField]);
  if (clir && ids.length > 0) {
    // The hits are of use without this, so they neither wait for it nor fail with it.
    marksByWord(settings, state, clir.words, ids, signal).then(marks => explainMarks(view, marks), () => {});
  }
}

async function showTranslations(settings, state, signal) {
  const result = await counterparts(settings, state.pair, signal);
  display(result.counterparts.length > 0 ? `Translations of ${state.pair}` : `No translation of ${state.pair} was found. "More like this" finds related documents.`,
      backLink(state), alignedTables(state.pair, result));
}

async function showConcordance(settings, state, signal) {
  const tables = concordanceTables(await concordance(settings, state, signal), state.as);
  display(tables.length > 0 ? `How this site translates “${state.word}”` : `This site has no sentence with “${state.word}” in both languages.`,
      backLink(state), tables);
}

function suggestions(settings) {
  return settings.suggestions.length > 0 && element('nav', {'class': 'suggestions', 'aria-label': 'Suggested queries'},
      'Try', settings.suggestions.map(q => element('a', {href: urlOf({q})}, q)));
}

async function show() {
  running?.abort();
  const {signal} = running = new AbortController();
  const state = readState();
  box.value = state.q;
  document.title = state.q ? `${state.q} – Dragoman` : 'Dragoman';
  status.className = '';
  status.textContent = 'Searching…';
  view.ariaBusy = 'true';
  try {
    const settings = await loadSettings();
    signal.throwIfAborted();
    const languages = new Set([...settings.languages, state.from].filter(Boolean));
    from.replaceChildren(new Option('Detect language', ''), ...[...languages].map(code => new Option(languageName(code), code)));
    from.value = state.from;
    if (state.pair) {
      await showTranslations(settings, state, signal);
    } else if (state.word) {
      await showConcordance(settings, state, signal);
    } else if (state.like || state.q.trim()) {
      await showHits(settings, state, signal);
    } else {
      display('Type a few words in your own language to find documents in all the others.', suggestions(settings));
    }
  } catch (error) {
    if (!signal.aborted) {
      status.className = 'failed';
      display(error.message);
    }
  }
  if (!signal.aborted) {
    view.ariaBusy = 'false';
  }
}

function go(url) {
  history.pushState(null, '', url);
  return show();
}

form.addEventListener('submit', event => {
  event.preventDefault();
  go(urlOf({q: box.value, from: from.value}));
});
from.addEventListener('change', () => form.requestSubmit());
window.addEventListener('popstate', show);
view.addEventListener('click', async event => {
  const control = event.target.closest('[data-go], a[href^="?"]');
  if (control && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    await go(control.dataset.go ?? control.getAttribute('href'));
    // The control is gone with the old view; without this, the keyboard would start from the top.
    const next = control.dataset.go && view.querySelector('.searched[open] .panel button');
    (next || status).focus();
  }
});
show();
