/**
 * Plans what translation adds to a search engine's own query. The engine is behind {@link
 * dev.dragoman.internal.engine.Engine}, so an adapter for another one needs no change here or
 * below.
 */
package dev.dragoman.internal.engine;
