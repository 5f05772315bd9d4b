package dev.clause.server.fixes;

import dev.clause.server.text.Edit;
import java.util.List;

/** A change that is offered under a title. */
record Fix(String title, List<Edit> edits) {}
