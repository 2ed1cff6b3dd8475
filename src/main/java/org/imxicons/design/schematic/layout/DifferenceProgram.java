package org.imxicons.design.schematic.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/**
 * A linear program over whole numbers in which every term is a difference of two variables. Its dual is a minimum cost
 * flow, whose node potentials are the answer. The requirements must have no cycle, so there always is an answer.
 */
final class DifferenceProgram {
    private static final int REQUIRED = CapacityScalingMinimumCostFlow.CAP_INF;

    /** {@code high - low >= least}, at this price for each unit that it falls short. */
    private static final class Term {
        final int low;
        final int high;
        final int price;
        int least;

        Term(int low, int high, int least, int price) {
            this.low = low;
            this.high = high;
            this.least = least;
            this.price = price;
        }
    }

    private record Pair(int low, int high) {}

    private final int[] supply;
    private final List<Term> terms = new ArrayList<>();
    private final Map<Pair, Term> required = new HashMap<>();

    DifferenceProgram(int variables) {
        supply = new int[variables];
    }

    /** {@code high - low >= least} must hold. */
    void require(int low, int high, int least) {
        Term term = required.computeIfAbsent(new Pair(low, high), pair -> {
            terms.add(new Term(low, high, least, REQUIRED));
            return terms.get(terms.size() - 1);
        });
        term.least = Math.max(term.least, least);
    }

    /** Each unit that {@code high - low} is less than {@code least} costs the price. */
    void prefer(int low, int high, int least, int price) {
        if (low != high) {
            terms.add(new Term(low, high, least, price));
        }
    }

    /** Each unit that {@code high - low} differs from the offset costs the price. */
    void align(int low, int high, int offset, int price) {
        prefer(low, high, offset, price);
        prefer(high, low, -offset, price);
    }

    /** Each unit of {@code high - low} costs the price. Requirements must keep that from falling for ever. */
    void pull(int low, int high, int price) {
        supply[low] += price;
        supply[high] -= price;
    }

    int[] solve() {
        // JGraphT refuses a negative cost on an arc without a limit, so count from values that meet the requirements.
        int[] values = lowestValues();
        Graph<Integer, Term> graph = new DirectedWeightedMultigraph<>(null, null);
        for (int variable = 0; variable < supply.length; variable++) {
            graph.addVertex(variable);
        }

        for (Term term : terms) {
            graph.addEdge(term.low, term.high, term);
            graph.setEdgeWeight(term, values[term.high] - values[term.low] - term.least);
        }
        CapacityScalingMinimumCostFlow<Integer, Term> flow = new CapacityScalingMinimumCostFlow<>(1);
        flow.getMinimumCostFlow(new MinimumCostFlowProblemImpl<>(graph, node -> supply[node], term -> term.price));
        Map<Integer, Double> potentials = flow.getDualSolution();
        double origin = Objects.requireNonNull(potentials.get(0));
        for (int variable = 0; variable < values.length; variable++) {
            values[variable] += (int) Math.round(Objects.requireNonNull(potentials.get(variable)) - origin);
        }
        return values;
    }

    private int[] lowestValues() {
        int[] waiting = new int[supply.length];
        List<List<Term>> above = new ArrayList<>();
        for (int variable = 0; variable < supply.length; variable++) {
            above.add(new ArrayList<>());
        }
        for (Term term : terms) {
            if (term.price == REQUIRED) {
                above.get(term.low).add(term);
                waiting[term.high]++;
            }
        }
        Deque<Integer> ready = new ArrayDeque<>();
        for (int variable = 0; variable < supply.length; variable++) {
            if (waiting[variable] == 0) {
                ready.add(variable);
            }
        }
        int[] values = new int[supply.length];
        int done = 0;
        for (; !ready.isEmpty(); done++) {
            for (Term term : above.get(ready.remove())) {
                values[term.high] = Math.max(values[term.high], values[term.low] + term.least);
                if (--waiting[term.high] == 0) {
                    ready.add(term.high);
                }
            }
        }
        if (done < values.length) {
            throw new IllegalStateException("the requirements of the layout have a cycle");
        }
        return values;
    }
}
