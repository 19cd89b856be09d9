/** Reads CSV, TSV and spreadsheets, and finds the columns that hold a pair's languages. */
package dev.dragoman.internal.formats.tables;
