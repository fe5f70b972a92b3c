/** JDBC over an engine in this process, or over a server's API. It decides nothing about access. */
@NullMarked
package dev.sito.internal.jdbc;

import org.jspecify.annotations.NullMarked;
