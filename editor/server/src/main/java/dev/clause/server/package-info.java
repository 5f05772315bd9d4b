/**
 * The language server: speaks the protocol, and keeps the open files and their findings up to date.
 */
@NullMarked
package dev.clause.server;

import org.jspecify.annotations.NullMarked;
