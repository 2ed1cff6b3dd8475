package org.imxicons.design.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.load.ImxSubject.InModel;
import org.imxicons.design.model.SituationModel;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.source.DesignReader;
import org.imxicons.imx.warning.Warning;

/** The model of a design that is being streamed. It is read in a pass of its own, so it holds copies of the objects. */
public final class StreamedModel implements ImxSubject.Lookup {
    private record Written(String situation, String file, int line, String path, String puic) {
        Written(ImxObject object) {
            this(object.situation(), object.file(), object.line(), object.path(), object.puic());
        }
    }

    /** A file without line breaks that repeats a puic has several objects under one key. */
    private final Map<Written, List<InModel>> copies = new HashMap<>();

    /**
     * @param reader one that gives no warnings, because the stream's own reader does
     * @param warnings gets those that only a model can give
     */
    public StreamedModel(Path path, DesignReader<ImxObject> reader, NetworkSettings names, Consumer<Warning> warnings) {
        Consumer<Warning> ofModel = warning -> {
            if (!ContentCheck.KINDS.contains(warning.kind())) {
                warnings.accept(warning);
            }
        };
        for (SituationModel situation : new DesignLoader(path, names, ofModel, points -> {}).load(reader)) {
            for (ImxObject object : situation.objects) {
                copies.computeIfAbsent(new Written(object), first -> new ArrayList<>(1))
                        .add(new InModel(situation, object));
            }
        }
    }

    @Override
    public InModel find(ImxObject streamed) {
        List<InModel> alike = copies.getOrDefault(new Written(streamed), List.of());
        for (InModel copy : alike) {
            if (alike.size() == 1 || copy.object().properties().equals(streamed.properties())) {
                return copy;
            }
        }
        throw new BadInputException(streamed + ": the file changed while it was being read");
    }
}
