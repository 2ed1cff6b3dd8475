package org.imxicons.compose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.settings.Settings;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.error.UnknownNameException;
import org.imxicons.rule.index.FoldedTable;
import org.imxicons.rule.index.VersionIndex;
import org.imxicons.support.Lazy;
import org.imxicons.support.Spelling;

/** A valid set, ready for use: its versions and styles by any spelling. A version is indexed on first use. */
public final class Engine {
    private static final int SPELLINGS = 256;

    private final Definitions definitions;
    private final Composer composer;
    private final List<String> versions;
    private final List<IconStyle> styles;
    private final FoldedTable<Optional<VersionIndex>> indexBySpelling;

    public Engine(Definitions definitions) {
        this.definitions = definitions;
        composer = new Composer(definitions);
        versions = definitions.versionNumbers();
        styles = List.copyOf(definitions.styles().values());
        Map<String, Lazy<VersionIndex>> indexes = new HashMap<>();
        for (Version version : definitions.versions()) {
            String number = version.number().text();
            Lazy<VersionIndex> index =
                    new Lazy<>(() -> new VersionIndex(definitions.catalogue(version), definitions.snippets()));
            for (String spelling : List.of(number, version.key(), "v" + number, "imx-v" + number)) {
                indexes.put(spelling, index);
            }
        }
        indexBySpelling = new FoldedTable<>(
                SPELLINGS,
                spelling -> Optional.ofNullable(indexes.get(CaseFolding.text(spelling)))
                        .map(Lazy::get));
    }

    public Definitions definitions() {
        return definitions;
    }

    public Settings settings() {
        return definitions.settings();
    }

    public Composer composer() {
        return composer;
    }

    /** Oldest first. */
    public List<String> versions() {
        return versions;
    }

    public List<IconStyle> styles() {
        return styles;
    }

    public Optional<VersionIndex> findIndex(String version) {
        return indexBySpelling.get(version);
    }

    public VersionIndex index(String version) {
        Optional<VersionIndex> index = findIndex(version);
        if (index.isEmpty()) {
            throw new UnknownNameException("IMX version '" + version + "'", Version.nearest(version, versions));
        }
        return index.get();
    }

    /** The position of a style in {@link #styles()}. */
    public int styleNumber(String name) {
        for (int i = 0; i < styles.size(); i++) {
            if (styles.get(i).name().text().equalsIgnoreCase(name)) {
                return i;
            }
        }
        throw new UnknownNameException(
                "style '" + name + "'",
                Spelling.nearest(name, definitions.styles().keySet(), styles.size()));
    }

    public IconStyle style(String name) {
        return styles.get(styleNumber(name));
    }
}
