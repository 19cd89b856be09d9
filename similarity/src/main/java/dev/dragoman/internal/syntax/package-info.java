/** Reads the operators of a typed query. Internal. */
package dev.dragoman.internal.syntax;
