package org.imxicons.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.imxicons.IconLibrary;
import org.imxicons.support.Face;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeChainTest {
    private static final Scopes SCOPES =
            new Scopes(Face.Inner.of(IconLibrary.bundled()).settings().network());

    private static List<List<String>> stepsIn(String key) {
        return SCOPES.chainsIn(PropertyPath.of(key).bare()).stream()
                .map(ScopeChain::steps)
                .distinct()
                .toList();
    }

    @Test
    void aKeyGoesThroughTheParentOnce() {
        assertEquals(List.of(List.of()), stepsIn("name"));
        assertEquals(List.of(List.of(), List.of("parent.")), stepsIn("parent.parent.name"));
    }

    @Test
    void aReferenceMayStandInAChildElementOrInASubObject() {
        List<List<String>> steps = stepsIn("Info.1.@lineRef.name");

        assertTrue(steps.contains(List.of("info.lineref.")), steps.toString());
        assertTrue(steps.contains(List.of("info.", "lineref.")), steps.toString());
    }

    @Test
    void aContrivedKeyIsReadInALimitedNumberOfWays() {
        assertTrue(SCOPES.chainsIn("aref.".repeat(80) + "name").size() < 2000);
    }

    @ParameterizedTest
    @CsvSource({
        "name,",
        "Parent.@name,",
        "parent.Info.way, parent.Info.7.way",
        "parent.Info.1.way,",
        "gantryRef.name,",
        "PassageRefs.name, PassageRefs.7.name",
        "Info.lineRef.name, Info.7.lineRef.name",
        "Info.0.lineRef.Part.name, Info.0.lineRef.Part.7.name",
        "referrer.Signal.name, referrer.Signal.7.name",
        "referrer.Signal.gantryRef.name, referrer.Signal.7.gantryRef.name",
        "ahead.Signal.metres,",
        "behind.Signal.gantryRef.name,",
        "ahead.Signal.Sign.name, ahead.Signal.Sign.7.name",
        "network.side,"
    })
    void onlySomeKeysCanHaveSeveralValues(String key, String ofSeventh) {
        PropertyPath path = PropertyPath.of(key);
        int name = SCOPES.lastRepeatIn(path);

        assertEquals(ofSeventh, name < 0 ? null : path.withIndex(key, name, 7));
    }
}
