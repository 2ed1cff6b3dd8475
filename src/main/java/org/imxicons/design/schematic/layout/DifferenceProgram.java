package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A linear program over whole numbers in which every term is a difference of two variables. The requirements must have
 * no cycle, so there always is an answer.
 *
 * <p>The solver's time grows with the square of the size, so a large program is solved a window at a time, from left
 * to right. What is settled keeps its order, but may be drawn apart to make room for what follows.
 */
final class DifferenceProgram {
    /** In variables, as are the next two. */
    private static final int AT_ONCE = 2000;

    private static final int WINDOW = 450;
    /** The end of a window is solved again with the next one. */
    private static final int LOOK_AHEAD = 130;

    private record Pair(int low, int high) {}

    private final List<Term> terms = new ArrayList<>();
    private final Map<Pair, Integer> required = new HashMap<>();

    /** {@code high - low >= least} must hold. */
    void require(int low, int high, int least) {
        Term term = new Term(Term.Kind.REQUIRED, low, high, least, 0);
        Integer known = required.putIfAbsent(new Pair(low, high), terms.size());
        if (known == null) {
            terms.add(term);
        } else if (terms.get(known).least() < least) {
            terms.set(known, term);
        }
    }

    /** Each unit that {@code high - low} is less than {@code least} costs the price. */
    void prefer(int low, int high, int least, int price) {
        if (low != high) {
            terms.add(new Term(Term.Kind.PREFERRED, low, high, least, price));
        }
    }

    /** Each unit that {@code high - low} differs from the offset costs the price. */
    void align(int low, int high, int offset, int price) {
        prefer(low, high, offset, price);
        prefer(high, low, -offset, price);
    }

    /** Each unit of {@code high - low} costs the price. A requirement on the same two must limit it. */
    void pull(int low, int high, int price) {
        terms.add(new Term(Term.Kind.PULLED, low, high, 0, price));
    }

    /**
     * The value of each variable, the lowest being zero.
     *
     * @param order all variables, from left to right
     * @param stretchPrice for each unit that what is settled is drawn apart
     */
    int[] solve(List<Integer> order, int stretchPrice) {
        int size = order.size();
        int[] turn = new int[size];
        List<List<Term>> byLastTurn = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            turn[order.get(i)] = i;
            byLastTurn.add(new ArrayList<>());
        }
        for (Term term : terms) {
            Term inTurn = term.between(turn[term.low()], turn[term.high()]);
            byLastTurn.get(Math.max(inTurn.low(), inTurn.high())).add(inTurn);
        }
        int[] values = new int[size];
        for (int first = 0, end = 0; end < size; first = end - LOOK_AHEAD) {
            end = size <= AT_ONCE ? size : Math.min(size, first + WINDOW);
            List<Term> window = byLastTurn.subList(first, end).stream()
                    .flatMap(List::stream)
                    .toList();
            solveWindow(window, first, end, values, stretchPrice);
        }
        int lowest = Arrays.stream(values).min().orElse(0);
        return Arrays.stream(turn).map(each -> values[each] - lowest).toArray();
    }

    /** Each value that the window meets among the settled variables becomes one more variable. */
    private static void solveWindow(List<Term> window, int first, int end, int[] values, int stretchPrice) {
        int[] met = window.stream()
                .flatMapToInt(term -> IntStream.of(term.low(), term.high()))
                .filter(variable -> variable < first)
                .map(variable -> values[variable])
                .sorted()
                .distinct()
                .toArray();
        IntUnaryOperator local = variable ->
                variable < first ? Arrays.binarySearch(met, values[variable]) : met.length + variable - first;
        List<Term> own = new ArrayList<>();
        for (int i = 1; i < met.length; i++) {
            own.add(new Term(Term.Kind.REQUIRED, i - 1, i, met[i] - met[i - 1], 0));
            own.add(new Term(Term.Kind.PULLED, i - 1, i, 0, stretchPrice));
        }
        window.forEach(term -> own.add(term.between(local.applyAsInt(term.low()), local.applyAsInt(term.high()))));
        int[] solved = FlowSolver.solve(met.length + end - first, own);
        for (int variable = 0; variable < first && met.length > 0; variable++) {
            int found = Arrays.binarySearch(met, values[variable]);
            int below = found >= 0 ? found : Math.max(0, -found - 2);
            values[variable] += solved[below] - met[below];
        }
        System.arraycopy(solved, met.length, values, first, end - first);
    }
}
