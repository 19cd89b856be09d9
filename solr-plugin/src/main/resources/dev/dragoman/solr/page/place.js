// Remembers how far each view was scrolled and which control was used, for when the visitor returns.

history.scrollRestoration = 'manual';

export function keyOf(control) {
  return control?.dataset.key ?? control?.getAttribute('href');
}

export function rememberPlace(url, control) {
  try {
    sessionStorage.setItem(url, JSON.stringify({top: scrollY, key: keyOf(control)}));
  } catch {
    // Storage may be forbidden or full. The view then opens at its top.
  }
}

export function placeOf(url) {
  try {
    return JSON.parse(sessionStorage.getItem(url)) ?? {top: 0};
  } catch {
    return {top: 0};
  }
}

// Returns whether the control is still there.
export function restorePlace(view, {top, key}) {
  const control = key && [...view.querySelectorAll('[data-key], a')].find(each => keyOf(each) === key);
  for (let folded = control?.closest('details'); folded; folded = folded.parentElement.closest('details')) {
    folded.open = true;
  }
  control?.focus({preventScroll: true});
  scrollTo(0, top);
  // The keyboard's focus may have passed to a control far from the one that was used.
  if (control?.matches(':focus-visible')) {
    control.scrollIntoView({block: 'nearest'});
  }
  return Boolean(control);
}
