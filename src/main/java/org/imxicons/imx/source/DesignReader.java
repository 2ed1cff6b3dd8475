package org.imxicons.imx.source;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamReader;

/**
 * The ways to read the files of one design. It keeps no file open between calls.
 *
 * @param <T> always {@code ImxObject}, which this package cannot name without a cycle
 */
public interface DesignReader<T> {
    /** The IMX version that the design states. */
    Optional<String> version();

    /** Delivers every top-level object of every situation, in file order. */
    void read(Consumer<? super T> objects);

    /**
     * Reads all that the model of a design holds. By the time it returns, stray objects outside the Netherlands have
     * lost their geometry.
     *
     * @param situations gets the tag of each situation, also of an empty one
     * @param elements gets the top-level objects, the extensions and the project areas
     */
    void readWhole(Consumer<String> situations, Consumer<? super T> elements);

    /**
     * Hands over each file as XML events, with a container's manifest last. The parser is the one that reads objects,
     * so it keeps the same limits and refuses a DTD.
     *
     * @param parser gets the name of each file, and its events from the start of the document
     */
    void readXml(BiConsumer<String, XMLStreamReader> parser);

    /** Reads what each file that holds the design says about itself. */
    List<DataFile> dataFiles();
}
