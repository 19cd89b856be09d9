/** What matching articles needs where they do not fit into memory. Internal. */
package dev.dragoman.internal.articles;
