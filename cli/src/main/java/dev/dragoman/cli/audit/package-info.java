/** The command that audits a site's searches. */
package dev.dragoman.cli.audit;
