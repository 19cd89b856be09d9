/** The translated messages of programs. */
package dev.dragoman.internal.gettext;
