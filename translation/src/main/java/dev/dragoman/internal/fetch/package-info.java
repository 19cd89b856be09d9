/** Gets free dictionaries and documents from package managers or their publishers. Internal. */
package dev.dragoman.internal.fetch;
