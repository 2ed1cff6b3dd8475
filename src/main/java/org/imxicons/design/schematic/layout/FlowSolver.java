package org.imxicons.design.schematic.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/** Finds the cheapest values for some terms. Their dual is a minimum cost flow, whose node potentials are the answer. */
final class FlowSolver {
    /** Plain shortest paths: on these programs, scaling the capacities is slower. */
    private static final int NO_SCALING = 1;

    private FlowSolver() {}

    static int[] solve(int variables, List<Term> terms) {
        // JGraphT refuses a negative cost on an arc without a limit, so count from values that meet the requirements.
        int[] values = lowestValues(variables, terms);
        int[] supply = new int[variables];
        Graph<Integer, Integer> graph = new DirectedWeightedMultigraph<>(null, null);
        for (int variable = 0; variable < variables; variable++) {
            graph.addVertex(variable);
        }
        for (int number = 0; number < terms.size(); number++) {
            Term term = terms.get(number);
            if (term.kind() == Term.Kind.PULLED) {
                supply[term.low()] += term.price();
                supply[term.high()] -= term.price();
            } else {
                graph.addEdge(term.low(), term.high(), number);
                graph.setEdgeWeight(number, values[term.high()] - values[term.low()] - term.least());
            }
        }
        CapacityScalingMinimumCostFlow<Integer, Integer> flow = new CapacityScalingMinimumCostFlow<>(NO_SCALING);
        flow.getMinimumCostFlow(
                new MinimumCostFlowProblemImpl<>(graph, node -> supply[node], arc -> capacity(terms.get(arc))));
        Map<Integer, Double> potentials = flow.getDualSolution();
        for (int variable = 0; variable < variables; variable++) {
            values[variable] += (int) Math.round(Objects.requireNonNull(potentials.get(variable)));
        }
        return values;
    }

    private static int capacity(Term term) {
        return term.kind() == Term.Kind.REQUIRED ? CapacityScalingMinimumCostFlow.CAP_INF : term.price();
    }

    private static int[] lowestValues(int variables, List<Term> terms) {
        int[] waiting = new int[variables];
        List<List<Term>> above = new ArrayList<>();
        for (int variable = 0; variable < variables; variable++) {
            above.add(new ArrayList<>());
        }
        for (Term term : terms) {
            if (term.kind() == Term.Kind.REQUIRED) {
                above.get(term.low()).add(term);
                waiting[term.high()]++;
            }
        }
        Deque<Integer> ready = new ArrayDeque<>();
        for (int variable = 0; variable < variables; variable++) {
            if (waiting[variable] == 0) {
                ready.add(variable);
            }
        }
        int[] values = new int[variables];
        int done = 0;
        for (; !ready.isEmpty(); done++) {
            for (Term term : above.get(ready.remove())) {
                values[term.high()] = Math.max(values[term.high()], values[term.low()] + term.least());
                if (--waiting[term.high()] == 0) {
                    ready.add(term.high());
                }
            }
        }
        if (done < variables) {
            throw new IllegalStateException("the requirements of the layout have a cycle");
        }
        return values;
    }
}
