/** Reads what a site's visitors have searched for. Start at {@code QueryLog}. */
package dev.dragoman.internal.formats.logs;
