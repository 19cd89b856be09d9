/**
 * What a request asks of translation, as plain values: its options, its parsed text, and its
 * fields.
 */
package dev.dragoman.internal.request;
