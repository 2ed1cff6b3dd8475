package org.imxicons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.PathIndex;
import org.imxicons.support.Face;

/** Why an object got its icon. {@link #toString()} puts it in a few lines for a person. */
public final class Explanation extends Face<PathIndex.View> {
    private static final int RUNNERS_UP_SHOWN = 5;

    /**
     * A rule, and how the object did on its conditions. Each is written as {@code key=value}, as
     * {@code key below 40} or as {@code key not value}.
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
    private final int priority;

    /** Why each runner-up that missed nothing lost. */
    private final Map<Candidate, String> defeats = new HashMap<>();

    private final List<Candidate> stamps = new ArrayList<>();
    private final List<String> unplacedStamps = new ArrayList<>();
    private final List<Candidate> runnersUp = new ArrayList<>();

    Explanation(Icon icon, PathIndex.View object) {
        super(object);
        PathIndex rules = object.rules();
        this.icon = icon;
        this.path = rules.path();
        PathIndex.Route won = object.winner();
        winner = judge(won.entry().icon().name().text(), won.rule(), object);
        priority = won.rule().priority();
        for (Stamp stamp : icon.stamps()) {
            stamps.add(judge(stamp.name().text(), stamp.rule(), object));
        }
        for (Stamp stamp : won.entry().stamps().unplaced()) {
            Candidate judged = judge(stamp.name().text(), stamp.rule(), object);
            if (judged.missed().isEmpty()) {
                String obstacle = won.entry().anchors().contains(stamp.anchor().text())
                        ? stamp.name() + " is the name of another icon"
                        : " has no anchor '" + stamp.anchor() + "'";
                unplacedStamps.add(
                        stamp.name() + ": " + String.join(", ", judged.met()) + ", but " + winner.name() + obstacle);
            }
        }
        for (PathIndex.Route route : rules.routes()) {
            if (route.entry() != won.entry()) {
                Candidate rival = judge(route.entry().icon().name().text(), route.rule(), object);
                runnersUp.add(rival);
                defeats.putIfAbsent(rival, defeat(route.rule(), won.rule()));
            }
        }
        runnersUp.sort(Comparator.<Candidate>comparingInt(rival -> -rival.met().size())
                .thenComparingInt(rival -> rival.missed().size()));
        Set<String> listed = new HashSet<>();
        runnersUp.removeIf(rival -> !listed.add(rival.name()));
    }

    /** {@return the icon that the object gets, which is the same as resolving it gives} */
    public Icon icon() {
        return icon;
    }

    /**
     * {@return the declared path whose rules were used} It may be only the ending of the object's path, and is
     * {@code *} where that path has no icons.
     */
    public String path() {
        return path;
    }

    /**
     * {@return the rule that gave the icon} Of the rules that hold, it has the highest priority and then the most
     * conditions.
     */
    public Candidate winner() {
        return winner;
    }

    /**
     * {@return the rules of the stamps that were added to the icon, in the order of the icon's name} A stamp is a small
     * addition, such as a danger plate.
     */
    public List<Candidate> stamps() {
        return List.copyOf(stamps);
    }

    /**
     * {@return the nearest rule of each other icon of the object's path, nearest first} A rule that missed no condition
     * has a lower priority or fewer conditions than the winner, or lost a tie.
     */
    public List<Candidate> runnersUp() {
        return List.copyOf(runnersUp);
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        lines.add(icon.id() + (path.equals(Rule.ANY_PATH) ? ": the path has no icons" : ", by the rules of " + path)
                + " in IMX " + icon.version());
        String reason = winner.met().isEmpty() ? "no rule with conditions holds" : String.join(", ", winner.met());
        lines.add("  winner     " + winner.name() + ": " + reason + (priority == 0 ? "" : ", with priority " + priority)
                + " (" + winner.source() + ")");
        stamps.forEach(stamp -> lines.add("  stamp      " + stamp.name() + ": " + String.join(", ", stamp.met())));
        unplacedStamps.forEach(stamp -> lines.add("  no place   " + stamp));
        runnersUp.stream()
                .limit(RUNNERS_UP_SHOWN)
                .forEach(rival -> lines.add("  runner-up  " + rival.name() + ": "
                        + (rival.missed().isEmpty()
                                ? "holds, " + defeats.get(rival)
                                : "needs " + String.join(", ", rival.missed()))));
        if (runnersUp.size() > RUNNERS_UP_SHOWN) {
            lines.add("  and " + (runnersUp.size() - RUNNERS_UP_SHOWN) + " more");
        }
        return String.join("\n", lines);
    }

    private static String defeat(Rule loser, Rule winner) {
        if (loser.priority() < winner.priority()) {
            return "with a lower priority";
        }
        if (loser.weight() < winner.weight()) {
            return "with fewer conditions";
        }
        return loser.overlaid() == winner.overlaid() ? "but is declared later" : "but your own rule wins a tie";
    }

    private static Candidate judge(String name, Rule rule, PathIndex.View object) {
        List<String> met = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (Condition condition : rule.conditions()) {
            List<String> values = object.values(condition);
            if (values.stream().anyMatch(condition::holds)) {
                met.add(condition.toString());
            } else {
                String actual =
                        values.stream().sorted().map(String::strip).distinct().collect(Collectors.joining(", "));
                missed.add(condition + (values.isEmpty() ? " (absent)" : " (is " + actual + ")"));
            }
        }
        return new Candidate(name, rule.place().toString(), List.copyOf(met), List.copyOf(missed));
    }
}
