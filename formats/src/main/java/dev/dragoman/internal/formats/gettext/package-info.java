/** Reads programs' messages and their translations: gettext catalogues and other locale files. */
package dev.dragoman.internal.formats.gettext;
