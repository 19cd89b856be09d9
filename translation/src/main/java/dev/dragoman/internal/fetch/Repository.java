package dev.dragoman.internal.fetch;

/** Where packages come from. The lock file names one in lower case. */
public enum Repository {
  DEBIAN,
  NPM
}
