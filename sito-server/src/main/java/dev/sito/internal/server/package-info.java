/** The HTTP API. It has no access rules of its own: every read and write goes through a session of the engine. */
@NullMarked
package dev.sito.internal.server;

import org.jspecify.annotations.NullMarked;
