package org.imxicons.bench;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.IconLibrary;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.ImxReader;

/** The point objects of the files in the system property {@code samples}, with all their properties. */
final class SampleObjects {
    record Sample(String version, String path, Map<String, String> properties) {}

    private SampleObjects() {}

    /** Each in a plain hash map, as a caller would hold it. */
    static Sample[] read(String onlyPath) {
        List<Sample> samples = new ArrayList<>();
        for (String file : System.getProperty("samples").split(File.pathSeparator)) {
            ImxReader reader = ImxReader.open(Path.of(file), System.err::println);
            String version =
                    IconLibrary.bundled().nearestVersion(reader.version().orElseThrow());
            reader.read(top -> top.tree()
                    .filter(ImxObject::isPoint)
                    .filter(object -> onlyPath.isEmpty() || object.path().equals(onlyPath))
                    .forEach(object ->
                            samples.add(new Sample(version, object.path(), new HashMap<>(object.properties())))));
        }
        return samples.toArray(Sample[]::new);
    }
}
