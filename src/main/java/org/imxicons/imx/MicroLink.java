package org.imxicons.imx;

import java.util.Map;

/**
 * The two junctions between which a rail connection runs. What the file leaves out is an empty string.
 *
 * @param situation as {@link ImxObject#situation()}
 * @param railConnection the puic of the rail connection
 * @param fromNode the puic of the junction where it starts; {@code Downstream} runs away from it
 * @param toNode the puic of the junction where it ends
 */
public record MicroLink(String situation, String railConnection, String fromNode, String toNode) {
    static final String TAG = "MicroLink";

    static MicroLink of(ImxObject element) {
        Map<String, String> stated = element.properties();
        String older = stated.getOrDefault("@railConnectionRef", stated.getOrDefault("@trackFunctionalViewRef", ""));
        return new MicroLink(
                element.situation(),
                stated.getOrDefault("@implementationObjectRef", older),
                stated.getOrDefault("FromMicroNode.@nodeRef", ""),
                stated.getOrDefault("ToMicroNode.@nodeRef", ""));
    }
}
