// The URL is the page's only state, so that any view can be bookmarked and Back works.

// "from" is the language that the visitor chose, and "asker" the one that the results were in.
// "back" is the address of those results.
const SINGLE = ['q', 'from', 'asker', 'lang', 'like', 'unlike', 'pair', 'doc', 'word', 'to', 'as', 'back', 'page'];
const REPEATED = ['pin', 'drop'];
const MAX_PAGE = 10000;

export function readState() {
  const params = new URLSearchParams(location.search);
  const state = Object.fromEntries([
    ...SINGLE.map(name => [name, params.get(name) ?? '']),
    ...REPEATED.map(name => [name, params.getAll(name)]),
  ]);
  return {...state, page: Math.min(MAX_PAGE, Math.max(1, Number.parseInt(state.page, 10) || 1))};
}

export function toParams(values) {
  return new URLSearchParams(Object.entries(values).flatMap(
      ([name, value]) => [value ?? []].flat().filter(each => each !== '').map(each => [name, each])));
}

export function urlOf(state) {
  const ordered = Object.fromEntries([...SINGLE, ...REPEATED].map(name => [name, state[name]]));
  return '?' + toParams({...ordered, page: state.page > 1 ? state.page : ''});
}

// A choice is applied to the address as it is then: an earlier one may still be under way.
export function withChoice(state, {kind, choice, undo}) {
  const without = list => list.filter(each => each !== choice);
  const chosen = undo ? without(state[kind]) : [...without(state[kind]), choice];
  return {...state, asker: '', page: 1, pin: kind === 'drop' ? without(state.pin) : state.pin, [kind]: chosen};
}

export function isDetour(state) {
  return Boolean(state.like || state.pair || state.doc || state.word);
}

// The address of a view that is opened from the results, and leads back to them as they are.
export function detour(state, view) {
  const back = isDetour(state) ? state.back : urlOf({...state, asker: ''}).slice(1);
  return urlOf({q: state.q, from: state.from, asker: state.asker, ...view, back});
}

// The language to gloss in where no query tells it.
export function readerOf(state) {
  return state.asker || state.from || navigator.language.split('-')[0];
}
