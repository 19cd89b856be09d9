/** What formats are built on: zip archives, XML elements and inline markup, each within limits. */
package dev.dragoman.internal.formats.containers;
