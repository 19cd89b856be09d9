/**
 * The one way that users' files are opened, split into rows and written. Like every package under
 * {@code dev.dragoman.internal}, it is shared between modules but is no part of the public API.
 */
package dev.dragoman.internal.io;
