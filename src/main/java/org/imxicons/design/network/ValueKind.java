package org.imxicons.design.network;

import java.util.Map;
import java.util.Optional;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.support.Decimals;

/** The kinds of value that the network reads. A value that is there but cannot be read is not the same as none. */
public enum ValueKind {
    NUMBER("a number"),
    DIRECTION("a direction"),
    SIDE("a side"),
    YES_OR_NO("true or false");

    private final String noun;

    ValueKind(String noun) {
        this.noun = noun;
    }

    public boolean canRead(String text, NetworkSettings.Words words) {
        return switch (this) {
            case NUMBER -> !Double.isNaN(Decimals.read(text));
            case DIRECTION ->
                words.downstream().hasWord(text)
                        || words.upstream().hasWord(text)
                        || words.unstated().hasWord(text);
            case SIDE ->
                words.left().hasWord(text)
                        || words.right().hasWord(text)
                        || words.unstated().hasWord(text);
            case YES_OR_NO ->
                words.affirmed().hasWord(text)
                        || words.denied().hasWord(text)
                        || words.unstated().hasWord(text);
        };
    }

    /** Says that a value cannot be read, as in {@code atMeasure 'abc' is not a number}. */
    public String complaint(String key, String text) {
        return key.replace("@", "")
                + (text.isBlank() ? " is empty" : " '" + Quoting.excerpt(text) + "' is not " + noun);
    }

    /** What is wrong with an element's value under one of these keys. It is empty if the value is absent or readable. */
    Optional<String> flawIn(Map<String, String> element, NameList keys, NetworkSettings names) {
        String text = keys.text(element);
        return keys.keyIn(element).filter(key -> !canRead(text, names.words())).map(key -> complaint(key, text));
    }

    /** Refuses to place an object on a guess at what its element means. */
    void require(Map<String, String> element, NameList keys, NetworkSettings names) throws Unplaceable {
        Optional<String> flaw = flawIn(element, keys, names);
        if (flaw.isPresent()) {
            throw new Unplaceable(flaw.get());
        }
    }
}
