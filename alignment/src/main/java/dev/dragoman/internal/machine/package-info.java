/** Has a sample translated by a command or a service, checks the answers, and keeps them. */
package dev.dragoman.internal.machine;
