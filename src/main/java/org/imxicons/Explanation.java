package org.imxicons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.imxicons.definition.Condition;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Stamp;
import org.imxicons.match.PathIndex;

/** Why an object got its icon. {@link #toString()} puts it in a few lines for a person. */
public final class Explanation {
    private static final int RUNNERS_UP_SHOWN = 5;

    /**
     * A rule, and how the object did on its conditions. Each is written as {@code key=value}.
     *
     * @param name the icon or stamp that the rule leads to
     * @param source the rule's file and line
     * @param met the conditions that hold
     * @param missed those that do not, each with what the object has instead
     */
    public record Candidate(String name, String source, List<String> met, List<String> missed) {}

    private final Icon icon;
    private final String path;
    private final Candidate winner;
    private final List<Candidate> stamps = new ArrayList<>();
    private final List<Candidate> runnersUp = new ArrayList<>();

    Explanation(Icon icon, PathIndex rules, PathIndex.View object) {
        this.icon = icon;
        this.path = rules.path();
        PathIndex.Route won = object.winner();
        winner = judge(won.entry().icon().name().text(), won.rule(), object);
        for (Stamp stamp : icon.stamps()) {
            stamps.add(judge(stamp.name().text(), stamp.rule(), object));
        }
        for (PathIndex.Route route : rules.routes()) {
            if (route.entry() != won.entry()) {
                runnersUp.add(judge(route.entry().icon().name().text(), route.rule(), object));
            }
        }
        runnersUp.sort(Comparator.<Candidate>comparingInt(rival -> -rival.met().size())
                .thenComparingInt(rival -> rival.missed().size()));
        Set<String> listed = new HashSet<>();
        runnersUp.removeIf(rival -> !listed.add(rival.name()));
    }

    /** The icon that the object gets. */
    public Icon icon() {
        return icon;
    }

    /** The declared path whose rules were used; {@code *} where the object's path has none. */
    public String path() {
        return path;
    }

    /** The rule with the most conditions among those that hold. */
    public Candidate winner() {
        return winner;
    }

    /** The stamps that were added, in order. */
    public List<Candidate> stamps() {
        return List.copyOf(stamps);
    }

    /** The path's other icons by their nearest rule, nearest first. One that missed nothing has fewer conditions. */
    public List<Candidate> runnersUp() {
        return List.copyOf(runnersUp);
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        lines.add(icon.id() + (path.equals(Rule.ANY_PATH) ? ": the path has no icons" : ", by the rules of " + path)
                + " in IMX " + icon.version());
        String reason = winner.met().isEmpty() ? "no rule with conditions holds" : String.join(", ", winner.met());
        lines.add("  winner     " + winner.name() + ": " + reason + " (" + winner.source() + ")");
        stamps.forEach(stamp -> lines.add("  stamp      " + stamp.name() + ": " + String.join(", ", stamp.met())));
        runnersUp.stream()
                .limit(RUNNERS_UP_SHOWN)
                .forEach(rival -> lines.add("  runner-up  " + rival.name() + ": "
                        + (rival.missed().isEmpty()
                                ? "holds, with fewer conditions"
                                : "needs " + String.join(", ", rival.missed()))));
        if (runnersUp.size() > RUNNERS_UP_SHOWN) {
            lines.add("  and " + (runnersUp.size() - RUNNERS_UP_SHOWN) + " more");
        }
        return String.join("\n", lines);
    }

    private static Candidate judge(String name, Rule rule, PathIndex.View object) {
        List<String> met = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (Condition condition : rule.conditions()) {
            String value = object.value(condition.foldedKey()).orElse(null);
            if (condition.holds(value)) {
                met.add(condition.toString());
            } else {
                missed.add(condition + (value == null ? " (absent)" : " (is " + value.strip() + ")"));
            }
        }
        return new Candidate(name, rule.place().toString(), List.copyOf(met), List.copyOf(missed));
    }
}
