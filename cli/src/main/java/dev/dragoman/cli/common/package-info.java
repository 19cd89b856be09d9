/** What all commands share: their output, progress reports and common options. */
package dev.dragoman.cli.common;
