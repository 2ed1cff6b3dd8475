package org.imxicons.imx;

/**
 * The two junctions between which a rail connection runs. What the file leaves out is an empty string.
 *
 * @param situation as {@link ImxObject#situation()}
 * @param railConnection the puic of the rail connection
 * @param fromNode the puic of the junction where it starts; {@code Downstream} runs away from it
 * @param toNode the puic of the junction where it ends
 * @deprecated Open a {@code Design}, which builds the track network from the links.
 */
@Deprecated(since = "1.2.0")
public record MicroLink(String situation, String railConnection, String fromNode, String toNode) {}
