/** A planned query as plain data, and its Lucene query. Internal. */
package dev.dragoman.internal.plan;
