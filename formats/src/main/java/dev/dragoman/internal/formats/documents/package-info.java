/** Gets the text of one document: a page, an office file, a PDF, subtitles or plain text. */
package dev.dragoman.internal.formats.documents;
