package org.imxicons.imx;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** All that a reader delivers for one path. Sub-objects are listed after their parent. */
record Reading(String version, List<ImxObject> objects, List<MicroLink> links, List<String> warnings) {
    static Reading of(Path path) {
        List<ImxObject> objects = new ArrayList<>();
        List<MicroLink> links = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        ImxReader reader = ImxReader.open(path, warnings::add);
        reader.read(top -> top.tree().forEach(objects::add), links::add);
        return new Reading(reader.version().orElse(""), objects, links, warnings);
    }

    List<String> puics() {
        return objects.stream().map(ImxObject::puic).toList();
    }

    /** Everything but the line numbers, for comparing two readings. */
    List<String> facts() {
        return objects.stream()
                .map(o -> List.of(o.path(), o.situation(), o.properties(), o.point(), o.lines(), o.azimuth()))
                .map(Object::toString)
                .toList();
    }
}
