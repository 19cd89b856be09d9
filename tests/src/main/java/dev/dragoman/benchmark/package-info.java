/** The benchmarks behind every figure in the manual. They are run by hand, never as tests. */
package dev.dragoman.benchmark;
