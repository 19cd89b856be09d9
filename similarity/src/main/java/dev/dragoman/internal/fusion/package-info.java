/** What fusing rankings needs besides their scores. Internal. */
package dev.dragoman.internal.fusion;
