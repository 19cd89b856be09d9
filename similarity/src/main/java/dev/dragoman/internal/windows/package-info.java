/**
 * The one scorer of translated queries. It takes a window of documents at a time, and knows nothing
 * of languages.
 */
package dev.dragoman.internal.windows;
