/** Stores, finds and shares trained models. Internal. */
package dev.dragoman.internal.model;
