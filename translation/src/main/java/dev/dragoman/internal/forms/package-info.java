/** The other forms of a word that rules give and that a pack does not speak against. Internal. */
package dev.dragoman.internal.forms;
