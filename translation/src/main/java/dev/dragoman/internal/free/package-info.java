/** The freely licensed dictionaries and texts behind {@code --public}. */
package dev.dragoman.internal.free;
