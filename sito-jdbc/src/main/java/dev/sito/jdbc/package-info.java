/** Sito's JDBC driver. The manual's page on JDBC describes its URLs and values. */
@NullMarked
package dev.sito.jdbc;

import org.jspecify.annotations.NullMarked;
