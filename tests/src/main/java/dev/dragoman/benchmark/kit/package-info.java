/** What the benchmarks share: tasks, baselines, generated input and ways to run the product. */
package dev.dragoman.benchmark.kit;
