package org.imxicons.definition.settings;

import java.util.function.Function;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.support.Lazy;

/** The settings of one set of definitions. Each file is read when it is first asked for. */
public final class Settings {
    private final Lazy<NetworkSettings> network;
    private final Lazy<CompareSettings> compare;
    private final Lazy<SchematicSettings> schematic;
    private final Lazy<StatusSettings> statuses;
    private final Lazy<FindingSettings> findings;

    /** @param files gives the content of a settings file by its name, with an overlay's merged into it */
    public Settings(Function<String, YamlNode> files) {
        network = new Lazy<>(() -> RecordReader.read(files.apply("network"), NetworkSettings.class));
        compare = new Lazy<>(() -> RecordReader.read(files.apply("compare"), CompareSettings.class));
        schematic = new Lazy<>(() -> RecordReader.read(files.apply("schematic"), SchematicSettings.class));
        findings = new Lazy<>(() -> RecordReader.read(files.apply("findings"), FindingSettings.class));
        statuses = new Lazy<>(() -> {
            YamlNode yaml = files.apply("statuses");
            return new StatusSettings(yaml.get("value").scalars(), Status.all(yaml));
        });
    }

    public NetworkSettings network() {
        return network.get();
    }

    public CompareSettings compare() {
        return compare.get();
    }

    public SchematicSettings schematic() {
        return schematic.get();
    }

    public FindingSettings findings() {
        return findings.get();
    }

    public StatusSettings statuses() {
        return statuses.get();
    }
}
