package org.imxicons.cli.catalogue;

import java.io.IOException;
import java.util.Optional;
import org.imxicons.DrawOptions;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.error.BadInputException;
import org.imxicons.json.IconAnswer;
import org.imxicons.json.IconRequest;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Answers JSON lines one for one. A bad line gets an error as its answer, and the rest are done. */
record IconBatch(IconLibrary library, @Nullable String defaultVersion, DrawOptions options, boolean explain) {
    int run(Streams io) throws IOException {
        InputLines lines = new InputLines(io.in());
        int failed = 0;
        for (int number = 1; lines.hasNext(); number++) {
            try {
                String line = lines.next();
                if (line.stripLeading().startsWith("[")) {
                    throw new BadInputException("this is a JSON array, but --batch reads one object a line;"
                            + " jq -c '.[]' makes such lines of it");
                }
                if (!line.isBlank()) {
                    io.out().print(answer(IconRequest.of(IconRequest.tree(line))) + "\n");
                }
            } catch (BadInputException e) {
                failed++;
                io.out().print(IconAnswer.error("line " + number + ": " + e.getMessage()) + "\n");
            }
            // A program that waits for each answer must get it; checkError flushes, and tells when it has gone.
            if (lines.mustWait() && io.out().checkError()) {
                return 1;
            }
        }
        if (failed > 0) {
            io.err()
                    .println("imx-icons: standard input: " + failed + (failed == 1 ? " line has" : " lines have")
                            + " an error as the answer");
        }
        return failed == 0 ? 0 : 1;
    }

    private ObjectNode answer(IconRequest request) {
        String version = request.version()
                .or(() -> Optional.ofNullable(defaultVersion))
                .orElseThrow(() -> new BadInputException("imx_version is missing"));
        Icon icon = library.resolve(version, request.path(), request.properties(), request.additional());
        ObjectNode answer = IconAnswer.of(icon, icon.draw(options).svg());
        if (explain) {
            answer.put(
                    "explanation",
                    library.explain(version, request.path(), request.properties(), request.additional())
                            .toString());
        }
        return answer;
    }
}
