package org.imxicons.design;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.imxicons.design.check.CheckFinding;
import org.imxicons.design.check.DesignChecker;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.jspecify.annotations.Nullable;

/**
 * Something that a check found wrong with a design. It is immutable and thread-safe, and equal only to itself; use
 * {@link #identity()} to recognise a finding in another delivery.
 *
 * @see Design#findings()
 * @since 1.2.0
 */
public final class DesignFinding {
    /** How much a finding matters, from most to least. */
    public enum Severity {
        /** The design is wrong. */
        ERROR,
        /** The design is probably wrong. */
        WARNING,
        /** It is worth knowing, and may well be meant. */
        NOTE
    }

    /** What a project does to a finding. */
    public enum Origin {
        /** Only the new situation has it, so the project brings it. */
        INTRODUCED,
        /** Both situations have it. It is given once, with the object and the line of the new situation. */
        EXISTING,
        /** Only the initial situation has it, so the project mends it. */
        MENDED
    }

    private final CheckFinding finding;
    private final Mention where;
    private final DesignChecker.Presence presence;
    private final List<Situation> situations;

    DesignFinding(CheckFinding finding, DesignChecker.Presence presence, List<Situation> situations) {
        this.finding = finding;
        this.presence = presence;
        this.situations = situations;
        where = finding.observation().where();
    }

    /**
     * Works out the identity of a finding from its fields, such as those in a line of {@code findings.jsonl}.
     *
     * @param check the name of its check
     * @param puic its puic, or null or empty where it has none
     * @param path the path of its object, or null or empty
     * @param name the name of its object, or null or empty
     * @param message its message
     * @return the same as {@link #identity()} gives for that finding
     */
    public static String identityOf(
            String check, @Nullable String puic, @Nullable String path, @Nullable String name, String message) {
        return CheckFinding.identityOf(
                check, Objects.toString(puic, ""), Objects.toString(path, ""), Objects.toString(name, ""), message);
    }

    /** {@return the name of the check, as the definitions give it} */
    public String check() {
        return finding.check().name().text();
    }

    /** {@return the description of the check, or an empty string if it has none} */
    public String description() {
        return finding.check().description();
    }

    /** {@return the severity that the definitions give the check} */
    public Severity severity() {
        return Severity.valueOf(finding.check().severity().toUpperCase(Locale.ROOT));
    }

    /**
     * {@return the {@linkplain Situation#name() name} of the situation that has it} That is the new one where both of a
     * project have it. It is an empty string in a container, and for a finding about a file.
     */
    public String situation() {
        return finding.situation();
    }

    /** {@return whether a project brings, keeps or mends it; empty outside a project, and for one about a file} */
    public Optional<Origin> origin() {
        return switch (presence) {
            case NO_PROJECT -> Optional.empty();
            case NEW_ONLY -> Optional.of(Origin.INTRODUCED);
            case BOTH -> Optional.of(Origin.EXISTING);
            case INITIAL_ONLY -> Optional.of(Origin.MENDED);
        };
    }

    /** {@return the object that it is about; empty for a file, or for an element that was not read as an object} */
    public Optional<DesignObject> object() {
        return Optional.ofNullable(finding.observation().object()).flatMap(this::find);
    }

    /** {@return the puic of what it is about; empty where that has none} */
    public Optional<String> puic() {
        return Optional.of(where.puic()).filter(puic -> !puic.isEmpty());
    }

    /** {@return the path of what it is about, such as {@code Signal}, or an empty string for a file} */
    public String path() {
        return where.path();
    }

    /** {@return the name of what it is about, or an empty string if that has none} */
    public String name() {
        return where.name();
    }

    /** {@return what is wrong, on one line} It does not repeat the object, the file or the line. */
    public String message() {
        return finding.message();
    }

    /**
     * {@return the value found and the value expected, such as {@code network.offset is 60, expected at most 20}} It is
     * an empty string for a check without {@code expect}.
     */
    public String mismatch() {
        return finding.mismatch();
    }

    /** {@return the other objects that are involved} One that a project removes is of the initial situation. */
    public List<DesignObject> related() {
        return finding.related().stream().flatMap(imx -> find(imx).stream()).toList();
    }

    /** {@return the file that holds what it is about, as {@link ImxObject#file()} names it} */
    public String file() {
        return where.file();
    }

    /** {@return the line in that file, counted from 1, or 0 for a finding about the whole file} */
    public int line() {
        return where.line();
    }

    /**
     * {@return the number of findings that this one stands for, which is normally 1} A check lists at most 5,000, and
     * ends with a finding that counts the rest. Add these numbers up for a true total.
     */
    public int count() {
        return finding.count();
    }

    /**
     * {@return a text that is the same for this finding in another situation or delivery} It depends on the check, the
     * object and the words of the message, and not on the file, the line or any number in the message. Two findings on
     * one object can therefore share it, and are best matched one for one.
     */
    public String identity() {
        return finding.identity();
    }

    /** {@return one line, such as {@code a.xml:12: error: Signal 10: it stands 60 m from its track [FarFromTrack]}} */
    @Override
    public String toString() {
        return file() + (line() == 0 ? "" : ":" + line()) + ": "
                + finding.check().severity() + ": "
                + (path().isEmpty() ? "" : where.because("").label() + ": ") + message() + " [" + check() + "]";
    }

    /** A project's areas belong to both situations, so the finding's own is asked first. */
    private Optional<DesignObject> find(ImxObject imx) {
        return situations.stream()
                .filter(each -> each.model.isLocated(imx))
                .reduce((first, next) -> first.name().equals(situation()) ? first : next)
                .map(each -> each.of(imx));
    }
}
