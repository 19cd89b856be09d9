/**
 * All that planning a query needs to know of an index, as questions whose answers add up over
 * shards. A coordinator can therefore plan exactly as a single core would. Internal.
 */
package dev.dragoman.internal.facts;
