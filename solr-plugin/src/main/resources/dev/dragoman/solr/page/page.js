// Shows what the URL asks for, and turns clicks into new URLs.

import {alignedTables} from './aligned.js';
import {offerCompletions} from './complete.js';
import {concordanceTables} from './concordance.js';
import {describeAll, documentTable, titleLink} from './document.js';
import {element, languageName, quoted} from './dom.js';
import {digestPanel} from './gloss.js';
import {explainMarks, hitList, lastPage} from './hits.js';
import {keyOf, placeOf, rememberPlace, restorePlace} from './place.js';
import * as solr from './solr.js';
import {readerOf, readState, urlOf, withChoice} from './state.js';
import {didYouMean, leftOut, wordsPanel} from './words.js';

const [form, box, from, status, view] = ['form', 'q', 'from', 'status', 'view'].map(id => document.getElementById(id));
let running;
let shownUrl;

function display(message, ...content) {
  status.replaceChildren(...[message].flat());
  view.replaceChildren(...content.flat().filter(Boolean));
}

function backLink(state) {
  return state.q && element('p', {}, element('a', {class: 'back', href: state.back ? '?' + state.back : urlOf({q: state.q, from: state.from})}, 'Back to the results'));
}

function summary(state, example, found) {
  const count = `${found.toLocaleString('en')} ${found === 1 ? 'document' : 'documents'}${state.lang ? ` in ${languageName(state.lang)}` : ''}`;
  if (example) {
    const title = quoted(example.title, example.lang);
    return found > 0 ? [`${count} like `, ...title] : ['Nothing in another language is like ', ...title, '. Try another document.'];
  }
  return found > 0 ? count : 'Nothing found. Try other words, check the language, or undo a choice or filter.';
}

async function versionsOf(settings, state, docs, signal) {
  const groups = [...docs.values()].map(doc => doc.group).filter(Boolean);
  return groups.length > 0 ? [...describeAll(settings, state, await solr.versions(settings, state, groups, signal)).values()] : [];
}

async function showHits(settings, asked, signal) {
  const result = await solr.search(settings, asked, signal);
  const found = result.response.numFound;
  if (asked.page > lastPage(found)) {
    const last = {...asked, page: lastPage(found)};
    history.replaceState(null, '', shownUrl = urlOf(last));
    return showHits(settings, last, signal);
  }
  const clir = asked.like ? undefined : result.clir;
  const state = {...asked, asker: clir?.from ?? readerOf(asked)};
  if (clir?.detected.length > 0) {
    from.options[0].text = `Detected: ${clir.detected.map(languageName).join(' or ')}`;
  }
  const docs = describeAll(settings, state, result);
  const versions = await versionsOf(settings, state, docs, signal);
  const example = state.like && describeAll(settings, state, await solr.documents(settings, state, [state.like], signal)).get(state.like);
  const digest = result.digest?.map(line => ({...line, title: docs.get(line.id).title}));
  // These tell the operator what to mend, and mean nothing to a visitor.
  result.clir?.warnings.forEach(warning => console.warn(warning));
  display(summary(state, example, found), state.like && backLink(state),
      clir && [wordsPanel(settings, state, clir), didYouMean(state, clir), leftOut(clir)],
      element('div', {class: 'results'},
          hitList(settings, state, result, versions), digestPanel(digest, state.asker, (id, text) => titleLink(docs.get(id), text))));
  if (clir && docs.size > 0) {
    // The hits are of use without this, so they neither wait for it nor fail with it.
    solr.marksByWord(settings, state, clir.words, [...docs.keys()], signal).then(marks => explainMarks(view, marks), () => {});
  }
}

async function showDocument(settings, state, signal) {
  const result = await solr.wholeDocument(settings, state, state.doc, signal);
  const doc = describeAll(settings, state, result).get(state.doc);
  display(doc ? '' : `There is no document ${state.doc}.`, backLink(state), doc && documentTable(doc, result.sentences ?? [], readerOf(state)));
}

async function showTranslations(settings, state, signal) {
  const result = await solr.counterparts(settings, state.pair, signal);
  const [described, whole] = await Promise.all([
    solr.documents(settings, state, [state.pair, ...result.counterparts.map(other => other.id)], signal),
    solr.wholeDocument(settings, state, state.pair, signal),
  ]);
  const docs = describeAll(settings, state, described);
  const title = quoted(docs.get(state.pair)?.title ?? state.pair, result.from);
  display(result.counterparts.length > 0 ? ['Translations of ', ...title] : ['No translation of ', ...title, ' was found. "More like this" finds related documents.'],
      backLink(state), alignedTables(state.pair, result, docs, whole.sentences ?? [], readerOf(state)));
}

async function showConcordance(settings, state, signal) {
  const result = await solr.concordance(settings, state, signal);
  const {asked, others} = concordanceTables(result, state.as);
  const word = quoted(state.word, result.from);
  const none = others ? ['This site has no example of ', ...word, ' as ', ...quoted(state.as, state.to), '.']
      : result.unlearned.length > 0 ? ['There is no example of ', ...word, ` yet: the ${result.unlearned.map(languageName).join(' and ')} pack has still to learn from this site.`]
      : ['This site has no sentence with ', ...word, ' in both languages.'];
  display(asked.length > 0 ? ['How this site translates ', ...word] : none, backLink(state), asked, others);
}

function suggestions(settings) {
  return settings.suggestions.length > 0 && element('nav', {'class': 'suggestions', 'aria-label': 'Suggested queries'},
      'Try', settings.suggestions.map(q => element('a', {href: urlOf({q})}, q)));
}

// Returns whether it was not overtaken by another view.
async function show() {
  running?.abort();
  const {signal} = running = new AbortController();
  const state = readState();
  shownUrl = urlOf(state);
  box.value = state.q;
  document.title = state.q ? `${state.q} – Dragoman` : 'Dragoman';
  status.className = '';
  status.textContent = 'Searching…';
  view.ariaBusy = 'true';
  try {
    const settings = await solr.loadSettings();
    signal.throwIfAborted();
    const languages = new Set([...settings.languages, state.from].filter(Boolean));
    from.replaceChildren(new Option('Detect language', ''), ...[...languages].map(code => new Option(languageName(code), code)));
    from.value = state.from;
    if (state.doc) {
      await showDocument(settings, state, signal);
    } else if (state.pair) {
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
      display(error.message, element('button', {'type': 'button', 'data-go': shownUrl}, 'Try again'));
    }
  }
  return !signal.aborted;
}

async function showAt(place, fallback) {
  if (await show()) {
    if (!restorePlace(view, place)) {
      // The control is gone with the old view; without this, the keyboard would start from the top.
      fallback?.focus({preventScroll: true});
    }
    view.ariaBusy = 'false';
  }
}

function go(url, place, fallback) {
  history[url === shownUrl ? 'replaceState' : 'pushState'](null, '', url);
  return showAt(place, fallback);
}

form.addEventListener('submit', event => {
  event.preventDefault();
  rememberPlace(shownUrl);
  go(urlOf({q: box.value, from: from.value}), {top: 0});
});

// In a closed list, an arrow key changes the value at once, although nothing is chosen yet.
let browsing = false;
from.addEventListener('keydown', event => {
  browsing = true;
  setTimeout(() => browsing = false);
  if (event.key === 'Enter' && from.value !== readState().from) {
    event.preventDefault();
    form.requestSubmit();
  }
});
from.addEventListener('change', () => browsing || form.requestSubmit());

window.addEventListener('popstate', () => {
  rememberPlace(shownUrl, view.contains(document.activeElement) ? document.activeElement : undefined);
  showAt(placeOf(urlOf(readState())));
});
view.addEventListener('click', event => {
  const control = event.target.closest('[data-go], [data-choice], a');
  if (!control || event.ctrlKey || event.metaKey || event.shiftKey) {
    return;
  }
  rememberPlace(shownUrl, control);
  const url = control.dataset.choice ? urlOf(withChoice(readState(), JSON.parse(control.dataset.choice))) : control.dataset.go ?? control.getAttribute('href');
  if (url.startsWith('?')) {
    event.preventDefault();
    go(url, control.matches('.back') ? placeOf(url) : control.dataset.key ? {top: scrollY, key: keyOf(control)} : {top: 0}, status);
  }
});
window.addEventListener('pagehide', () => rememberPlace(shownUrl, view.contains(document.activeElement) ? document.activeElement : undefined));
offerCompletions(box, from);
showAt(['back_forward', 'reload'].includes(performance.getEntriesByType('navigation')[0]?.type) ? placeOf(urlOf(readState())) : {top: 0});
