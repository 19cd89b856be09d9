// Everything on the page is built here, from text nodes, so no text can become markup.

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/i;

export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== null) {
      made.setAttribute(name, value);
    }
  }
  // A text's first letter is a poor guide to its direction: an Arabic title may begin with "PDF".
  if (attributes.lang) {
    made.dir = RIGHT_TO_LEFT.test(attributes.lang) ? 'rtl' : 'ltr';
  }
  made.append(...children.flat().filter(Boolean));
  return made;
}

// Users' text inside a sentence of the page, in its own direction.
export function quoted(text, lang) {
  return ['“', element('bdi', {lang: lang || undefined}, text), '”'];
}

const LANGUAGE_NAMES = new Intl.DisplayNames(['en'], {type: 'language'});

export function languageName(code) {
  try {
    return LANGUAGE_NAMES.of(code);
  } catch {
    return code; // An index may hold anything in its language field.
  }
}
