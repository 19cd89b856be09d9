/** The readings of a query's text: its words, phrases, parts of compounds and corrections. */
package dev.dragoman.internal.lattice;
