/**
 * Where patterns name what Java declares, across the workspace, and how a new name is spelt there.
 */
@NullMarked
package dev.clause.server.uses;

import org.jspecify.annotations.NullMarked;
