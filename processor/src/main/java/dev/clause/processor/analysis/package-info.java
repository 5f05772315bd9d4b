/**
 * Finds dead clauses and missing cases.
 *
 * <p>This package asks the questions. {@code solver} searches, {@code values} holds the variables
 * that stand for values, {@code claims} translates tests, {@code theories} vetoes what no value
 * has, and {@code explain} words the answers.
 *
 * <h2>Definitions</h2>
 *
 * <p>Each clause arrives as a formula over tests. A clause is <em>dead</em> when no arguments make
 * its formula true and the formulas of all earlier clauses false. A function has a <em>missing
 * case</em> when some arguments make every formula false. Both are one question: can a list of
 * claims all hold? Patterns and guards are the same tests by now, so guards need nothing extra.
 *
 * <h2>The naive algorithm</h2>
 *
 * <p>Try every argument. There are too many, but the clauses can only tell a few apart. If they
 * mention 0 and 5, an {@code int} has five <em>regions</em>: below 0, 0, 1 to 4, 5, and above 5. A
 * sealed type has one region for each subtype, and one for null. Strings are cut in the same way as
 * numbers, because the strings with a prefix are an interval in code point order. So {@code
 * Translator} turns each term into a {@code Variable} with finitely many regions, and each test
 * into a {@code Claim} that a variable lies in some of them. What it cannot see into, such as a
 * guard method's answer or a map's key, becomes a {@code Flag} that may be true or false. Trying
 * every combination of regions is then correct, and exponential.
 *
 * <p>Whatever is left out of the translation only adds combinations that no real argument has. That
 * can hide a dead clause, but never condemns a live one.
 *
 * <h2>Making it fast</h2>
 *
 * <ol>
 *   <li><b>Split lazily.</b> {@code Solver} takes the claims in order, and narrows a variable only
 *       when the claim at hand is undecided without that. A live clause is usually shown alive in
 *       one pass, with no backtracking.
 *   <li><b>Jump back.</b> When a claim turns out false, the solver notes which variables made it
 *       so. Choices about other variables cannot help, and their alternatives are skipped. This
 *       keeps "each clause tests another boolean" linear. The claims that took part in failures are
 *       the clauses that cover the dead one; {@code Analysis} then drops those it can do without.
 *   <li><b>Leave out bystanders.</b> {@code Overlaps} keeps, for each clause, the span of regions
 *       it needs of each variable. An earlier clause whose span is elsewhere is never looked at.
 *   <li><b>Count steps.</b> The problem is NP-complete, so a {@code Budget} ends the search, at the
 *       same point on every machine. What was proven until then stands.
 * </ol>
 *
 * <h2>What regions cannot say</h2>
 *
 * <p>Some flags depend on each other, and a {@code Theory} vetoes combinations that no value has.
 * {@code OpenTypes} knows that an {@code ArrayList} is a {@code List}, and that nothing is both a
 * {@code Number} and a {@code Thread}. {@code ComparisonTheory} decides comparisons between two
 * variables by trying a few sample values of each. {@code TextTheory} ties a string's region to its
 * suffixes, its sizes and its regular expressions, and {@code KeyCounts} a map's keys to its size.
 * A theory is only made for variables that need it. Where two tests are simply the same, as {@code
 * list.empty} and {@code []} are, {@code Synonyms} rewrites one to the other and no theory is
 * needed.
 *
 * <p>A theory may rely on one thing: the solver decides a test only where the dispatcher could
 * evaluate it. So if {@code rem(n, 3)} has been narrowed, {@code n} is an integer.
 *
 * <h2>Arithmetic</h2>
 *
 * <p>To the solver, {@code rem(n, 3)} and {@code rem(n, 15)} are two unrelated variables. {@code
 * Arithmetic} relates them. Each time one is narrowed, it asks whether any integers give all such
 * {@code Quantity} a value in their domains:
 *
 * <ol>
 *   <li>It tries the last answer, which mostly still does.
 *   <li>{@code Linearizer} writes what that gets wrong as linear inequalities. {@code rem(n, 15) ==
 *       0} is {@code n = 15p}, and {@code rem(n, 3) != 0} is {@code n = 3q + r} with {@code r} from
 *       -2 to 2, but not 0. Masks and shifts are divisions by powers of two.
 *   <li>{@code Inequalities} solves them in integers. Here {@code r = 3(5p - q)}, so it is 0 or at
 *       least 3 away: there is no solution, and FizzBuzz after Fizz is dead.
 * </ol>
 *
 * <p>{@code ProofWording} words the facts that clashed. A question that takes too long is answered
 * "perhaps", and theories stop when half of the budget is gone, so that they never cost the rest of
 * the analysis its findings.
 *
 * <h2>An example</h2>
 *
 * <pre>
 * 1.  n, _     when n &gt; 5
 * 2.  _, true
 * 3.  n, false when n &lt;= 5
 * 4.  3, _
 * </pre>
 *
 * <p>The first argument has the regions "below 3", "3", "4 and 5" and "above 5". Is clause 4 dead?
 * Clause 1 needs only the last region, so it is left out. Clause 4 narrows the first argument to 3.
 * "Not clause 2" narrows the second to false. "Not clause 3" is now false, because of both
 * variables. The solver undoes its last choice and tries true, where "not clause 2" is false. The
 * only other choice makes clause 4 itself false. So it is dead, and clauses 2 and 3 cover it.
 *
 * <p>{@code Sides} asks the same of each side of an {@code or}.
 *
 * <p>For missing cases {@code Gaps} starts the solver without the null regions, and {@code Witness}
 * writes what it finds as a pattern. That pattern joins the clauses, and the search goes on.
 */
@NullMarked
package dev.clause.processor.analysis;

import org.jspecify.annotations.NullMarked;
