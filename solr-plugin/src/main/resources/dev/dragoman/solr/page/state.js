// The URL is the page's only state, so that any view can be bookmarked and Back works.

const SINGLE = ['q', 'from', 'lang', 'like', 'unlike', 'pair', 'word', 'to', 'as', 'page'];
const REPEATED = ['pin', 'drop'];

export function readState() {
  const params = new URLSearchParams(location.search);
  const state = Object.fromEntries([
    ...SINGLE.map(name => [name, params.get(name) ?? '']),
    ...REPEATED.map(name => [name, params.getAll(name)]),
  ]);
  return {...state, page: Math.max(1, Number.parseInt(state.page, 10) || 1)};
}

export function toParams(values) {
  return new URLSearchParams(Object.entries(values).flatMap(
      ([name, value]) => [value ?? []].flat().filter(each => each !== '').map(each => [name, each])));
}

export function urlOf(state) {
  return '?' + toParams({...state, page: state.page > 1 ? state.page : ''});
}
